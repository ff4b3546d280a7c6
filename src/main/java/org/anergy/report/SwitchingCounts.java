package org.anergy.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.network.Branch;
import org.anergy.network.Edge;
import org.anergy.planning.FlowStep;
import org.anergy.report.format.Amounts;
import org.anergy.report.format.Decimals;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Switching;
import org.apache.commons.math3.util.MathArrays;

/**
 * How calmly a plan runs the plant.
 *
 * @param starts by the id of each cluster that heats from the fluid
 * @param reversals by the id of each cluster, field and source
 */
record SwitchingCounts(double minFlowKgPerS, Map<String, Integer> starts, Map<String, Integer> reversals) {
    /** Enough to show where to look first; summary.json has them all. */
    private static final int MOST_NAMED = 3;

    static SwitchingCounts of(PlannedYear year) {
        Schedule schedule = year.plan().schedule();
        Map<String, Integer> starts = new LinkedHashMap<>();
        Map<String, Integer> reversals = new LinkedHashMap<>();
        for (Edge edge : year.network().edges()) {
            EdgeYear own = new EdgeYear(year.network(), edge, schedule);
            own.duties().stream()
                    .filter(duty -> duty.onFluid() && !duty.service().isCooling())
                    .map(duty -> own.read(duty.delivered()))
                    .reduce(MathArrays::ebeAdd)
                    .ifPresent(heatKw -> starts.put(edge.id(), Switching.starts(heatKw)));
            if (!(edge instanceof Branch)) {
                reversals.put(edge.id(), Switching.reversals(schedule, edge));
            }
        }
        return new SwitchingCounts(FlowStep.kgPerS(year.network()), starts, reversals);
    }

    /** The paragraph for a terminal. */
    String describe() {
        StringBuilder text = new StringBuilder();
        if (!starts.isEmpty()) {
            text.append("Heat pump starts: ").append(counts(starts)).append('\n');
        }
        text.append("Reversals: ").append(counts(reversals)).append("\nMinimum flow: ");
        Decimals.append(text, minFlowKgPerS, 8);
        return text.append(" kg/s\n").toString();
    }

    private static String counts(Map<String, Integer> byId) {
        int total = byId.values().stream().mapToInt(Integer::intValue).sum();
        if (total == 0 || byId.size() == 1) {
            return Amounts.fixed(total, 0);
        }
        return byId.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_NAMED)
                .map(entry -> entry.getKey() + " " + Amounts.fixed(entry.getValue(), 0))
                .collect(Collectors.joining(", ", Amounts.fixed(total, 0) + " (most: ", ")"));
    }
}
