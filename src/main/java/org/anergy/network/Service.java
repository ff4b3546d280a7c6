package org.anergy.network;

import java.util.List;

/** What a cluster's buildings ask for. */
public enum Service {
    HEAT(0),
    LOW_COOLING(1),
    HIGH_COOLING(2),
    HOT_WATER(3);
    public static final List<Service> ALL = List.of(values());
    /** The services of the rooms, in the order in which the fluid passes the units that serve them. */
    public static final List<Service> HEATING_AND_COOLING = List.of(HEAT, LOW_COOLING, HIGH_COOLING);
    /** The kinds of cooling, in the same order. */
    public static final List<Service> COOLING = List.of(LOW_COOLING, HIGH_COOLING);

    private final int position;

    Service(int position) {
        this.position = position;
    }

    /** The service's place in {@link #ALL}. */
    public int position() {
        return position;
    }

    public boolean isCooling() {
        return this == LOW_COOLING || this == HIGH_COOLING;
    }
}
