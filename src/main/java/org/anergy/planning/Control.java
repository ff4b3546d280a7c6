package org.anergy.planning;

/** How a year is run. */
public enum Control {
    /** For the least of the objective, knowing the whole year. */
    OPTIMISED,
    /** By thermostats and fixed rules, with no forecast. */
    RULES
}
