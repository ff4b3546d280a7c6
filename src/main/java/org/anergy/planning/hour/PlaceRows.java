package org.anergy.planning.hour;

/** The part of the program for one place of one group of stations. Its methods are called in their order here. */
interface PlaceRows {
    /** The units, in the order of the group's stations. */
    PlacedUnit[] units();
    /** Takes note that its units have been started for a new pattern. */
    default void start() {}
    /** Gives each running unit its variables, and adds the cost of those that rest. */
    void addVariables();

    void addRows();
    /**
     * Judges a solution that its units have read, and linearises them there. It makes the dispatch's cost and penalties
     * exact, where the program's are not.
     *
     * @param pass how many programs have been solved for the pattern
     * @return whether the program need not be solved again
     */
    boolean settle(Dispatch dispatch, int pass);
}
