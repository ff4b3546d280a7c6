package org.anergy.report;

import static org.anergy.report.format.Amounts.amount;

import java.io.IOException;
import java.util.function.ToDoubleFunction;
import org.anergy.analysis.lifecycle.Appraisal;
import org.anergy.analysis.lifecycle.Component;
import org.anergy.analysis.lifecycle.LifeCycle;
import org.anergy.network.economics.Economics;
import org.anergy.report.format.Amounts;
import org.anergy.report.format.JsonOutput;
import org.anergy.report.format.TextTable;

/** A plan's life-cycle figures, for {@code summary.json} and for the terminal. */
final class LifeCycleReport {
    private final LifeCycle lifeCycle;
    private final Economics economics;

    LifeCycleReport(PlannedYear year) {
        lifeCycle = year.lifeCycle();
        economics = year.network().economics();
    }

    void write(JsonOutput json) throws IOException {
        json.writeObjectFieldStart("lifeCycle");
        json.writeNumberField("years", economics.years());
        json.number("discountRate", economics.discountRate());
        json.number("deliveredMwh", lifeCycle.plan().deliveredMwh());
        write(json, lifeCycle.plan());
        json.writeObjectFieldStart("baseline");
        write(json, lifeCycle.baseline());
        json.writeEndObject();
        json.number("costPerTonneAvoided", lifeCycle.costPerTonneAvoided());
        json.texts("unpriced", lifeCycle.unpriced());
        json.texts("assumptions", lifeCycle.assumptions());
        json.texts("assumptionsInWords", lifeCycle.assumptionsInWords());
        json.texts("notes", lifeCycle.notes());
        json.writeEndObject();
    }

    private static void write(JsonOutput json, Appraisal appraisal) throws IOException {
        json.number("investment", appraisal.investment());
        json.number("maintenance", appraisal.maintenance());
        json.number("energyCost", appraisal.energyCost());
        json.writeObjectFieldStart("presentValue");
        json.number("replacements", appraisal.presentReplacements());
        json.number("maintenance", appraisal.presentMaintenance());
        json.number("energy", appraisal.presentEnergyCost());
        json.number("residual", appraisal.presentResidualValue());
        json.number("total", appraisal.presentCost());
        json.writeEndObject();
        json.number("yearlyCost", appraisal.yearlyCost());
        json.number("costPerMwh", appraisal.costPerMwh());
        json.number("presentExpensesPerMwh", appraisal.presentExpensesPerMwh());
        json.number("yearlyKgCo2", appraisal.yearlyKgCo2());
        json.number("yearlyEmbodiedKgCo2", appraisal.yearlyEmbodiedKgCo2());
        json.number("kgCo2PerMwh", appraisal.kgCo2PerMwh());
        json.number("weightedKgCo2PerMwh", appraisal.weightedKgCo2PerMwh());
        json.writeArrayFieldStart("components");
        for (Component component : appraisal.components()) {
            json.writeStartObject();
            json.writeStringField("id", component.id());
            json.writeStringField("kind", component.kind().key());
            json.number("size", component.size());
            json.writeStringField("unit", component.kind().sizeUnit());
            json.number("quantity", component.quantity());
            json.number("investment", component.investment());
            json.number("maintenance", component.maintenance());
            json.number("embodiedKgCo2", component.embodiedKgCo2());
            json.writeNumberField("lifetimeYears", component.lifetimeYears());
            json.writeNumberField("replacements", appraisal.replacements(component));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    String describe() {
        TextTable table = new TextTable("<>>");
        String period = Amounts.counted(economics.years(), "year", "years");
        table.add(
                "Life cycle, " + period + " at " + Amounts.fixed(100 * economics.discountRate(), 2) + "%",
                "Plan",
                "Baseline");
        String lacking = lifeCycle.unpriced().isEmpty() ? "" : ", energy unpriced";
        add(table, "Investment", Appraisal::investment);
        add(table, "Yearly cost" + lacking, Appraisal::yearlyCost);
        if (lifeCycle.plan().deliveredMwh() > 0) {
            add(table, "Levelised cost of a MWh" + lacking, Appraisal::costPerMwh);
            add(table, "kg CO2 a MWh, with embodied", Appraisal::kgCo2PerMwh);
        }
        StringBuilder text = new StringBuilder(table.toString());
        lifeCycle.assumptionsInWords().forEach(sentence -> text.append(sentence).append('\n'));
        lifeCycle.notes().forEach(note -> text.append(note).append('\n'));
        return text.toString();
    }

    /** In one line, for a summary that has no room for the table. */
    String inBrief() {
        if (lifeCycle.plan().deliveredMwh() == 0) {
            return "";
        }
        String doubt = !lifeCycle.unpriced().isEmpty()
                ? ", with energy unpriced"
                : lifeCycle.assumptions().isEmpty() ? "" : ", on assumed costs";
        return "Life cycle: a MWh costs " + amount(lifeCycle.plan().costPerMwh()) + " against the baseline's "
                + amount(lifeCycle.baseline().costPerMwh()) + doubt + ".\n";
    }

    private void add(TextTable table, String label, ToDoubleFunction<Appraisal> figure) {
        table.add(
                label,
                amount(figure.applyAsDouble(lifeCycle.plan())),
                amount(figure.applyAsDouble(lifeCycle.baseline())));
    }
}
