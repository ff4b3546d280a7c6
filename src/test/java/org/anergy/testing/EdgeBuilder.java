package org.anergy.testing;

import org.anergy.network.Direction;
import org.anergy.network.Edge;
import org.anergy.network.Link;
import org.anergy.network.PressureDrop;

/**
 * An edge's hydraulics: by default up to 20 kg/s either way, with no pumping.
 *
 * @param <B> the builder of the kind of edge, so that calls chain
 */
public abstract class EdgeBuilder<B extends EdgeBuilder<B>> {
    private final String id;
    private final String from;
    private final String to;
    private double maxFlowKgPerS = 20;
    private Direction direction = Direction.EITHER;
    private double dropKpa;
    private boolean passive;

    EdgeBuilder(String id, String from, String to) {
        this.id = id;
        this.from = from;
        this.to = to;
    }

    public B maxFlowKgPerS(double flowKgPerS) {
        maxFlowKgPerS = flowKgPerS;
        return self();
    }

    public B direction(Direction pinned) {
        direction = pinned;
        return self();
    }

    public B pressureDropKpaAtMaxFlow(double kpa) {
        dropKpa = kpa;
        return self();
    }

    /** With no pump and no valve. */
    public B passive(double kpaAtMaxFlow) {
        passive = true;
        return pressureDropKpaAtMaxFlow(kpaAtMaxFlow);
    }

    Link link() {
        PressureDrop drop = dropKpa == 0 ? PressureDrop.NONE : new PressureDrop.Quadratic(dropKpa, maxFlowKgPerS);
        return new Link(id, from, to, maxFlowKgPerS, direction, drop, passive);
    }

    abstract B self();

    abstract Edge build(int hours);
}
