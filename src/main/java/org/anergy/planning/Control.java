package org.anergy.planning;

/** How a heat-driven plant is run. */
public enum Control {
    /** For the least of the objective, knowing the whole year. It is never worse than the rules. */
    OPTIMISED,
    /** By thermostats. */
    RULES,
    /** Not at all: the electric chiller and the water heater serve everything. */
    IDLE
}
