package org.anergy.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anergy.network.Edge;
import org.anergy.network.Link;

/** At each junction the flows sum to zero, and so do the heats that arrive above the junction's temperature. */
final class JunctionCheck {
    private final int hours;
    private final ViolationLog findings;
    private final Map<String, Balance> balances = new LinkedHashMap<>();

    JunctionCheck(List<Edge> edges, int hours, ViolationLog findings) {
        this.hours = hours;
        this.findings = findings;
        for (Edge edge : edges) {
            at(edge.link().from()).edgesLeft++;
            at(edge.link().to()).edgesLeft++;
        }
    }

    private Balance at(String junction) {
        return balances.computeIfAbsent(junction, id -> new Balance(findings.fork(), id));
    }

    /** Adds an edge whose passage is complete. */
    void add(Link link, Passage passage) {
        Balance from = at(link.from()).open(hours);
        Balance to = at(link.to()).open(hours);
        for (int hour = 0; hour < hours; hour++) {
            if (passage.moves(hour)) {
                double flowKgPerS = passage.flowKgPerS(hour);
                from.inflowKgPerS[hour] -= flowKgPerS;
                to.inflowKgPerS[hour] += flowKgPerS;
                Balance downstream = flowKgPerS > 0 ? to : from;
                downstream.surplusKw[hour] += passage.arrivingSurplusKw(hour);
            }
        }
        from.edgeDone();
        to.edgeDone();
    }

    void report() {
        balances.values().forEach(balance -> balance.log.violations().forEach(findings::add));
    }

    /** It holds its hours only from its first edge to its last. */
    private static final class Balance {
        private static final double[] NONE = {};

        private final ViolationLog log;
        private final String id;
        private double[] inflowKgPerS = NONE;
        private double[] surplusKw = NONE;
        private int edgesLeft;

        Balance(ViolationLog log, String id) {
            this.log = log;
            this.id = id;
        }

        Balance open(int hours) {
            if (inflowKgPerS.length == 0) {
                inflowKgPerS = new double[hours];
                surplusKw = new double[hours];
            }
            return this;
        }

        void edgeDone() {
            if (--edgesLeft == 0) {
                log.inspect(id).hourly(ViolationKind.MASS_BALANCE, hour -> Math.abs(inflowKgPerS[hour]));
                log.inspect(id).hourly(ViolationKind.MIXING, hour -> Math.abs(surplusKw[hour]));
                inflowKgPerS = NONE;
                surplusKw = NONE;
            }
        }
    }
}
