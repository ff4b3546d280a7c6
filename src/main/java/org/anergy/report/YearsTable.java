package org.anergy.report;

import static org.anergy.report.format.Amounts.amount;
import static org.anergy.report.format.Amounts.percent;
import static org.anergy.report.format.Amounts.span;

import java.util.List;
import java.util.Objects;
import org.anergy.report.format.TextTable;
import org.anergy.report.life.LifeReport;
import org.anergy.simulation.FieldFigures;

/** How the saving and the ground move over several years, for a terminal. */
final class YearsTable {
    private YearsTable() {}

    /** For years whose first has a life. */
    static LifeReport life(List<PlannedYear> years) {
        return new LifeReport(
                Objects.requireNonNull(years.get(0).life()),
                years.stream().map(year -> year.plan().schedule()).toList());
    }

    /** Nothing for a single year, or for a life, which has tables of its own. */
    static String of(List<PlannedYear> years) {
        if (years.size() == 1 || years.get(0).life() != null) {
            return "";
        }
        String ground = ground(years);
        return savings(years) + (ground.isEmpty() ? "" : "\n" + ground);
    }

    private static String savings(List<PlannedYear> years) {
        boolean byCost = years.get(0).objective().countsCost();
        TextTable table = new TextTable("<>>>>>");
        table.add("Year", "Emissions, t CO2", "Saving", "Coverage", byCost ? "Cost" : "", byCost ? "Saving" : "");
        for (int index = 0; index < years.size(); index++) {
            PlannedYear year = years.get(index);
            table.add(
                    String.valueOf(index + 1),
                    amount(year.figures().emissionsT()),
                    percent(year.figures().saving()),
                    percent(year.figures().totalCoverage()),
                    byCost ? amount(year.minimised()) : "",
                    byCost ? percent(year.minimisedSaving()) : "");
        }
        return table.toString();
    }

    private static String ground(List<PlannedYear> years) {
        int fields = years.get(0).figures().fields().size();
        TextTable table = new TextTable("<>>>");
        table.add("Field", "Year", "Net extraction, MWh", "Wall, C");
        for (int place = 0; place < fields; place++) {
            for (int index = 0; index < years.size(); index++) {
                FieldFigures field = years.get(index).figures().fields().get(place);
                table.add(
                        index == 0 ? field.id() : "",
                        String.valueOf(index + 1),
                        amount(field.netExtractionMwh()),
                        span(field.wall()));
            }
        }
        return fields == 0 ? "" : table.toString();
    }
}
