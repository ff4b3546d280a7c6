package org.anergy.report;

import static org.anergy.report.format.Amounts.amount;
import static org.anergy.report.format.Amounts.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.anergy.analysis.accounts.Accounts;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.network.Edge;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.report.hydraulics.HydraulicsReport;
import org.anergy.simulation.FieldFigures;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Overshoot;

/** What a plan that keeps every rule may still hide from someone who reads only its saving. */
final class Warnings {
    private Warnings() {}

    static List<String> of(PlannedYear year) {
        Network network = year.network();
        Figures figures = year.figures();
        List<String> warnings = new ArrayList<>();
        for (Edge edge : network.edges()) {
            EdgeYear part = new EdgeYear(network, edge, year.plan().schedule());
            part.parts(Accounts.class).forEach(accounts -> warnings.addAll(accounts.warnings(part)));
        }
        warnings.addAll(new ExergyReport(year).notes());
        warnings.addAll(new HydraulicsReport(year.hydraulics()).warnings());
        for (FieldFigures field : figures.fields()) {
            Overshoot overshoot = field.outletPastWall();
            if (overshoot.hours() > 0) {
                warnings.add("The outlet of " + field.id() + " passes its wall in " + fixed(overshoot.hours(), 0)
                        + (overshoot.hours() == 1 ? " hour" : " hours") + ", by up to " + fixed(overshoot.worstK(), 2)
                        + " K. No real field does that: its fluidModel, meanTemperature, flatters the plan.");
            }
        }
        if (network.groundRule() instanceof GroundRule.EndTemperature
                && !figures.fields().isEmpty()) {
            warnings.add(netExtraction(figures.fields()));
        }
        if (TextSummary.leavesDemandUnmet(figures)) {
            warnings.add(amount(figures.unmetKwh())
                    + " kWh of demand is unmet, and counts as the baseline would serve it."
                    + " The schedule's unmet_* columns say where and when.");
        }
        return warnings;
    }

    private static String netExtraction(List<FieldFigures> fields) {
        double netMwh =
                fields.stream().mapToDouble(FieldFigures::netExtractionMwh).sum();
        String shares = fields.stream()
                .map(field -> field.id() + " " + amount(field.netExtractionMwh()))
                .collect(Collectors.joining(", ", " (", ")"));
        return "The year's net extraction from the ground is " + amount(netMwh) + " MWh"
                + (fields.size() > 1 ? shares : "")
                + ". The endTemperature rule holds only the wall's last hour, so ground that loses or gains heat "
                + "on balance drifts from year to year, and the saving may not last. The longTerm rule guards that.";
    }
}
