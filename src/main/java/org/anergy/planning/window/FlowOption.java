package org.anergy.planning.window;

import org.anergy.planning.hour.Pattern;

/** One way to run the fluid in one hour. */
final class FlowOption {
    final Pattern pattern;
    final HourState state;

    /** By cluster and service. */
    final double[][] deliveredKw;

    /** What the hour buys and is charged, and what serves the demands in which no other hour has a part. */
    final double cost;

    FlowOption(Pattern pattern, HourState state, double[][] deliveredKw, double cost) {
        this.pattern = pattern;
        this.state = state;
        this.deliveredKw = deliveredKw;
        this.cost = cost;
    }
}
