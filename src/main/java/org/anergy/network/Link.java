package org.anergy.network;

/**
 * What every edge has: a name, two junctions and hydraulic limits. A flow is positive from {@code from}.
 *
 * @param passive whether it has no pump and no valve, so that its flow follows from the pressure drops
 */
public record Link(
        String id,
        String from,
        String to,
        double maxFlowKgPerS,
        Direction direction,
        PressureDrop pressureDrop,
        boolean passive) {
    /** A link that sets its own flow. */
    public Link(
            String id, String from, String to, double maxFlowKgPerS, Direction direction, PressureDrop pressureDrop) {
        this(id, from, to, maxFlowKgPerS, direction, pressureDrop, false);
    }

    public Link withDirection(Direction pinned) {
        return new Link(id, from, to, maxFlowKgPerS, pinned, pressureDrop, passive);
    }
    /** The name of a junction at which an edge ends to say that it is closed on purpose. */
    public String shutValve() {
        return id + " shut";
    }

    public boolean endsAtShutValve() {
        return to.startsWith(shutValve());
    }
    /** The same link with a valve in it that is shut. */
    public Link closed() {
        return new Link(id, from, to, 0, direction, pressureDrop);
    }

    public Link withPressureDrop(PressureDrop changed) {
        return new Link(id, from, to, maxFlowKgPerS, direction, changed, passive);
    }
}
