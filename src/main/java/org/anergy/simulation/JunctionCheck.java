package org.anergy.simulation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.anergy.network.Link;
import org.anergy.schedule.Schedule;

/** At each junction the flows sum to zero, and so do the heats that arrive above the junction's temperature. */
final class JunctionCheck {
    private final int hours;
    private final Map<String, Balance> balances = new LinkedHashMap<>();

    JunctionCheck(Schedule schedule) {
        hours = schedule.hours();
    }

    /** Adds an edge whose passage is complete. */
    void add(Link link, Passage passage) {
        Balance from = balances.computeIfAbsent(link.from(), junction -> new Balance(hours));
        Balance to = balances.computeIfAbsent(link.to(), junction -> new Balance(hours));
        for (int hour = 0; hour < hours; hour++) {
            if (passage.moves(hour)) {
                double flowKgPerS = passage.flowKgPerS(hour);
                from.inflowKgPerS[hour] -= flowKgPerS;
                to.inflowKgPerS[hour] += flowKgPerS;
                Balance downstream = flowKgPerS > 0 ? to : from;
                downstream.surplusKw[hour] += passage.arrivingSurplusKw(hour);
            }
        }
    }

    void check(ViolationLog findings) {
        balances.forEach((id, balance) -> {
            Inspector junction = findings.inspect(id);
            junction.hourly(ViolationKind.MASS_BALANCE, hour -> Math.abs(balance.inflowKgPerS[hour]));
            junction.hourly(ViolationKind.MIXING, hour -> Math.abs(balance.surplusKw[hour]));
        });
    }

    private static final class Balance {
        private final double[] inflowKgPerS;
        private final double[] surplusKw;

        Balance(int hours) {
            inflowKgPerS = new double[hours];
            surplusKw = new double[hours];
        }
    }
}
