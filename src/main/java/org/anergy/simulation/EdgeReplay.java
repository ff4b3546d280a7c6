package org.anergy.simulation;

import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.schedule.Schedule;

/** One edge's year under replay: its columns, its fluid, its violations and its account. Edges share none of these. */
public final class EdgeReplay {
    private final Network network;
    private final Edge edge;
    private final Schedule schedule;
    private final Passage passage;
    private final Inspector inspector;
    private final Ledger.Entry account;

    EdgeReplay(Network network, Edge edge, Schedule schedule, ViolationLog findings) {
        this.network = network;
        this.edge = edge;
        this.schedule = schedule;
        passage = new Passage(edge, network.fluid(), schedule);
        inspector = findings.inspect(edge.id());
        account = new Ledger.Entry(schedule.hours());
    }

    public Network network() {
        return network;
    }

    Edge edge() {
        return edge;
    }

    /** The edge, for a technology that only clusters have. */
    public Cluster cluster() {
        return (Cluster) edge;
    }

    public Schedule schedule() {
        return schedule;
    }

    /** It must not be changed. */
    public double[] column(Column column) {
        return schedule.read(edge, column);
    }

    /** The fluid behind the equipment that has been checked so far. */
    public Passage passage() {
        return passage;
    }

    public Inspector inspector() {
        return inspector;
    }

    public Ledger.Entry account() {
        return account;
    }
}
