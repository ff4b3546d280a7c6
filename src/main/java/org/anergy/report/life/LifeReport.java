package org.anergy.report.life;

import static org.anergy.report.format.Amounts.amount;
import static org.anergy.report.format.Amounts.fixed;
import static org.anergy.report.format.Amounts.megawattHours;
import static org.anergy.report.format.Amounts.percent;
import static org.anergy.report.format.Amounts.span;

import java.io.IOException;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.network.Objective;
import org.anergy.report.format.Amounts;
import org.anergy.report.format.JsonOutput;
import org.anergy.report.format.TextTable;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.FieldFigures;
import org.anergy.simulation.Figures;

/** The life's part of {@code summary.json} and of the terminal's summary. */
public final class LifeReport {
    /** The key of that part. */
    public static final String KEY = "life";

    /** Of more fields, those that the life shifts most get a row. */
    private static final int MOST_FIELDS = 5;

    private final LifeFigures life;
    private final List<List<GroundState>> ground;

    /** The schedules, one for each year, need hold only the fields' columns. */
    public LifeReport(LifeFigures life, List<Schedule> schedules) {
        this.life = life;
        ground = GroundState.after(life.network().fields(), schedules);
    }

    /** The keys are those of a single year, and hold the mean. */
    public void write(JsonOutput json) throws IOException {
        Objective objective = life.objective();
        json.writeObjectFieldStart(KEY);
        json.writeNumberField("years", life.years().size());
        totals(life, json);
        json.number("baselineEmissionsT", life.mean(Figures::baselineEmissionsT));
        json.number("lowerBoundT", objective.countsCost() ? Double.NaN : life.lowerBound() / objective.total(1, 0));
        json.number("saving", Figures.saving(life.mean(Figures::emissionsT), life.mean(Figures::baselineEmissionsT)));
        json.number("baselineCost", life.mean(Figures::baselineCost));
        json.number("gasKwh", life.mean(Figures::gasKwh));
        json.writeObjectFieldStart("objective");
        if (objective.countsCost()) {
            json.number("discountRate", life.network().economics().discountRate());
            json.number("costWithCo2", life.minimised());
            json.number("baselineCostWithCo2", life.baselineMinimised());
            json.number("lowerBoundCostWithCo2", life.lowerBound());
        }
        json.number("saving", life.saving());
        json.number("maxSaving", life.maxSaving());
        json.writeEndObject();
        if (life.rules().isPresent()) {
            json.writeObjectFieldStart("rules");
            json.number("saving", life.rules().get().saving());
            totals(life.rules().get(), json);
            json.writeEndObject();
        }
        json.writeArrayFieldStart("ground");
        for (List<GroundState> year : ground) {
            json.writeStartObject();
            for (GroundState field : year) {
                json.writeObjectFieldStart(field.id());
                json.number("takenMwh", field.takenMwh());
                json.number("shiftK", field.shiftK());
                json.writeEndObject();
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void totals(LifeFigures life, JsonOutput json) throws IOException {
        json.number("emissionsT", life.mean(Figures::emissionsT));
        json.number("cost", life.mean(Figures::cost));
        json.number("electricityKwh", life.mean(Figures::electricityKwh));
        json.number("unmetKwh", life.mean(Figures::unmetKwh));
    }

    /** Paragraphs on the mean year, on each year, and on the ground that is left. */
    public String describe() {
        return Stream.of(meanYear(), verdict(), years(), groundLeft())
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private String meanYear() {
        TextTable table = new TextTable("<>>>");
        table.add("Mean of " + Amounts.counted(life.years().size(), "year", "years"), "Plan", "Baseline", "Saving");
        addRow(table, "Emissions, t CO2", life.mean(Figures::emissionsT), life.mean(Figures::baselineEmissionsT));
        if (life.mean(Figures::baselineCost) != 0 || life.mean(Figures::cost) != 0) {
            addRow(table, "Energy cost", life.mean(Figures::cost), life.mean(Figures::baselineCost));
        }
        if (life.objective().countsCost()) {
            String label = (life.objective().co2PricePerT() == 0 ? "" : " with CO2,") + " discounted at "
                    + fixed(100 * life.network().economics().discountRate(), 2) + "%";
            addRow(table, " " + label, life.minimised(), life.baselineMinimised());
        }
        table.add("Electricity, MWh", megawattHours(life.mean(Figures::electricityKwh)));
        table.add("Gas, MWh", megawattHours(life.mean(Figures::gasKwh)));
        return table.toString();
    }

    private static void addRow(TextTable table, String label, double plan, double baseline) {
        table.add(label, amount(plan), amount(baseline), percent(Figures.saving(plan, baseline)));
    }

    /** The ceiling is rounded up, so that the sentence stays true. */
    private String verdict() {
        if (life.baselineMinimised() == 0) {
            return "";
        }
        return "Over these years the plan saves " + percent(life.saving()) + unmet(life, "leaves")
                + (Double.isNaN(life.maxSaving())
                        ? ""
                        : "; no plan can save more than " + percent(Math.ceil(1000 * life.maxSaving()) / 1000))
                + ".\n"
                + life.rules()
                        .map(rules ->
                                "Ordinary rules would save " + percent(rules.saving()) + unmet(rules, "leave") + ".\n")
                        .orElse("");
    }

    private static String unmet(LifeFigures life, String verb) {
        return life.unmetKwh() < 1 ? "" : ", and " + verb + " " + amount(life.unmetKwh()) + " kWh unmet in all";
    }

    private String years() {
        boolean hasFields = !life.network().fields().isEmpty();
        Objective objective = life.objective();
        TextTable table = new TextTable("<>>>>>");
        table.add(
                "Year",
                "Saving",
                "Electricity, MWh",
                "Coldest fluid, C",
                hasFields ? "Net extraction, MWh" : "",
                hasFields ? "Walls, C" : "");
        for (int index = 0; index < life.years().size(); index++) {
            Figures year = life.years().get(index);
            double coldestC = year.allClusters().coldestInletC();
            DoubleSummaryStatistics wallsC = year.fields().stream()
                    .flatMapToDouble(field ->
                            DoubleStream.of(field.wall().minC(), field.wall().maxC()))
                    .summaryStatistics();
            table.add(
                    String.valueOf(index + 1),
                    percent(Figures.saving(
                            objective.total(year.emissionsT(), year.cost()),
                            objective.total(year.baselineEmissionsT(), year.baselineCost()))),
                    megawattHours(year.electricityKwh()),
                    Double.isNaN(coldestC) ? "-" : fixed(coldestC, 1),
                    hasFields
                            ? amount(year.fields().stream()
                                    .mapToDouble(FieldFigures::netExtractionMwh)
                                    .sum())
                            : "",
                    hasFields ? fixed(wallsC.getMin(), 1) + " to " + fixed(wallsC.getMax(), 1) : "");
        }
        return table.toString();
    }

    private String groundLeft() {
        int last = ground.size() - 1;
        List<GroundState> left = ground.get(last);
        TextTable table = new TextTable("<>>>");
        table.add("Ground left", "Taken in all, MWh", "Last year's wall, C", "Its mean against undisturbed, K");
        IntStream.range(0, left.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        field -> -Math.abs(left.get(field).shiftK())))
                .limit(MOST_FIELDS)
                .sorted()
                .forEach(field -> table.add(
                        left.get(field).id(),
                        amount(left.get(field).takenMwh()),
                        span(life.years().get(last).fields().get(field).wall()),
                        fixed(left.get(field).shiftK(), 1)));
        if (left.size() > MOST_FIELDS) {
            table.add((left.size() - MOST_FIELDS) + " more");
        }
        return left.isEmpty() ? "" : table.toString();
    }
}
