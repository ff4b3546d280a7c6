package org.anergy.report.page;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.anergy.analysis.accounts.Label;
import org.anergy.network.Service;

/** The links of the Sankey diagram. They follow the heat, so cooling is a source of it. */
final class EnergyFlows {

    /** A year's energy from one part to another. */
    record Flow(Label from, Label to, double kwh) {}

    /** Less than this over a whole year is a solver's rounding. */
    private static final double NEGLIGIBLE_KWH = 0.01;

    private final Map<List<Label>, Double> kwhByEnds = new LinkedHashMap<>();

    void add(Label from, Label to, double kwh) {
        if (kwh >= NEGLIGIBLE_KWH) {
            kwhByEnds.merge(List.of(from, to), kwh, Double::sum);
        }
    }

    /** Where nothing is lost between the units and a demand, they are linked to the demand itself. */
    List<Flow> toList() {
        Map<Label, Label> skipped = new HashMap<>();
        for (Service service : Service.ALL) {
            int near = service.isCooling() ? 1 : 0;
            if (kwhByEnds.keySet().stream()
                    .allMatch(ends -> !ends.get(near).equals(Label.made(service))
                            || ends.get(1 - near).equals(Label.demand(service)))) {
                skipped.put(Label.made(service), Label.demand(service));
            }
        }
        UnaryOperator<Label> shown = label -> skipped.getOrDefault(label, label);
        return kwhByEnds.entrySet().stream()
                .map(link -> new Flow(
                        shown.apply(link.getKey().get(0)),
                        shown.apply(link.getKey().get(1)),
                        link.getValue()))
                .filter(flow -> !flow.from.equals(flow.to))
                .toList();
    }
}
