package org.anergy.report;

import static org.anergy.report.format.Amounts.amount;
import static org.anergy.report.format.Amounts.fixed;
import static org.anergy.report.format.Amounts.megawattHours;
import static org.anergy.report.format.Amounts.percent;
import static org.anergy.report.format.Amounts.span;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.analysis.accounts.Label;
import org.anergy.network.Cluster;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.network.topology.Topology;
import org.anergy.planning.Plan;
import org.anergy.report.format.TextTable;
import org.anergy.report.hydraulics.HydraulicsReport;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.FieldFigures;
import org.anergy.simulation.Figures;
import org.anergy.simulation.ServiceFigures;

/** The short account of a plan that a terminal shows. It keeps to ASCII, which every console prints. */
public final class TextSummary {

    /** Less than this over a whole year is a solver's rounding, not a shortfall. */
    private static final double NEGLIGIBLE_KWH = 0.01;

    /** With more clusters than this, the summary leaves out what would push the rest off the screen. */
    private static final int MOST_CLUSTERS_IN_FULL = 10;

    /** The most fields, sources or tanks that get a row each, and the most notes or warnings of such a district. */
    private static final int MOST_ROWS = 5;

    private static final int LINE_LENGTH = 100;

    private TextSummary() {}

    public static boolean leavesDemandUnmet(Figures figures) {
        return figures.unmetKwh() > NEGLIGIBLE_KWH;
    }

    /** Paragraphs on the first year's figures, ground, tanks and search, and on later years. Each ends its line. */
    public static String of(List<PlannedYear> years) {
        PlannedYear first = years.get(0);
        Network network = first.network();
        String title = String.format(
                Locale.ROOT,
                "%s (%,d hours)\n%sPlanned for the least %s.%s\n",
                network.name(),
                network.hours(),
                first.provenance().overridesLine(),
                aim(first.objective()),
                first.life() != null
                        ? "\n\n" + YearsTable.life(years).describe() + "\nYear 1:"
                        : years.size() > 1 ? " Year 1 of " + years.size() + ":" : "");
        boolean full = network.clusters().size() <= MOST_CLUSTERS_IN_FULL;
        return Stream.of(
                        title,
                        totals(first),
                        proof(first),
                        demands(first.figures()),
                        new PerformanceReport(first.figures()).describe(),
                        full ? new CompressorReport(first).describe() : "",
                        sections(first),
                        BackupTable.of(first, full),
                        origins(network, first.figures()),
                        new HydraulicsReport(first.hydraulics()).describe(),
                        tanks(network, first.plan().schedule()),
                        full && !new Topology(network).cycleBasis().isEmpty()
                                ? SwitchingCounts.of(first).describe()
                                : "",
                        full ? new LifeCycleReport(first).describe() : new LifeCycleReport(first).inBrief(),
                        full ? new ExergyReport(first).describe() : "",
                        stages(first.plan()),
                        YearsTable.of(years),
                        remarks(years, full ? Integer.MAX_VALUE : MOST_ROWS))
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** The emissions and the unmet demand, in one sentence. */
    public static String headline(Figures figures) {
        String unmet = leavesDemandUnmet(figures) ? amount(figures.unmetKwh()) + " kWh of demand" : "no demand";
        return "It emits " + amount(figures.emissionsT()) + " t CO2, saves " + percent(figures.saving())
                + " of the baseline and leaves " + unmet + " unmet.";
    }

    /** Every year's sentences of one kind, each with its year if there are several. */
    public static List<String> ofAllYears(List<PlannedYear> years, Function<PlannedYear, List<String>> sentences) {
        return IntStream.range(0, years.size())
                .boxed()
                .flatMap(index -> sentences.apply(years.get(index)).stream()
                        .map(sentence -> (years.size() > 1 ? "Year " + (index + 1) + ": " : "") + sentence))
                .toList();
    }

    private static String sections(PlannedYear year) {
        return year.network().parts(SummarySection.class).stream()
                .map(section -> section.describe(year))
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String aim(Objective objective) {
        if (!objective.countsCost()) {
            return "CO2";
        }
        return objective.co2PricePerT() == 0
                ? "cost"
                : "cost, with CO2 at " + amount(objective.co2PricePerT()) + " a tonne";
    }

    private static String totals(PlannedYear year) {
        Figures figures = year.figures();
        TextTable table = new TextTable("<>>>");
        table.add("", "Plan", "Baseline", "Saving");
        table.add(
                "Emissions, t CO2",
                amount(figures.emissionsT()),
                amount(figures.baselineEmissionsT()),
                percent(figures.saving()));
        if (figures.baselineCost() != 0 || figures.cost() != 0) {
            table.add(
                    "Energy cost",
                    amount(figures.cost()),
                    amount(figures.baselineCost()),
                    percent(Figures.saving(figures.cost(), figures.baselineCost())));
        }
        if (year.objective().co2PricePerT() != 0) {
            table.add(
                    "  with CO2",
                    amount(year.minimised()),
                    amount(year.baselineMinimised()),
                    percent(year.minimisedSaving()));
        }
        table.add("Electricity, MWh", megawattHours(figures.electricityKwh()));
        if (figures.pumpElectricityKwh() > 0) {
            table.add("  for pumps", megawattHours(figures.pumpElectricityKwh()));
        }
        table.add("Peak power, kW", amount(figures.peakElectricityKw()));
        table.add("Gas, MWh", megawattHours(figures.gasKwh()));
        if (figures.dissipatedKwh() > NEGLIGIBLE_KWH) {
            table.add("Dissipated, MWh", megawattHours(figures.dissipatedKwh()));
        }
        return table.toString();
    }

    /** The ceiling is rounded up, so that the sentence stays true. */
    private static String proof(PlannedYear year) {
        if (year.baselineMinimised() == 0 || year.life() != null) {
            return "";
        }
        return "This plan saves " + percent(year.minimisedSaving())
                + (Double.isNaN(year.maxSaving())
                        ? ""
                        : "; no plan can save more than " + percent(Math.ceil(1000 * year.maxSaving()) / 1000))
                + ".\n" + byRules(year) + wrapped(String.join(" ", LowSaving.of(year)));
    }

    private static String byRules(PlannedYear year) {
        Figures rules = year.plan().byRules();
        return rules == null
                ? ""
                : "Ordinary rules would save " + percent(year.saving(rules))
                        + (leavesDemandUnmet(rules) ? ", and leave " + amount(rules.unmetKwh()) + " kWh unmet" : "")
                        + ".\n";
    }

    private static String wrapped(String text) {
        return text.replaceAll("(.{1," + LINE_LENGTH + "})(?: |$)", "$1\n");
    }

    private static String demands(Figures figures) {
        TextTable table = new TextTable("<>>>");
        table.add("Demand", "MWh", "Coverage", "Unmet, kWh");
        Service.ALL.forEach(service -> addDemand(table, label(service), figures.service(service)));

        table.add(
                "Total",
                megawattHours(figures.demandKwh()),
                percent(figures.totalCoverage()),
                amount(figures.unmetKwh()));
        return table.toString();
    }

    private static void addDemand(TextTable table, String label, ServiceFigures served) {
        if (served.demandKwh() > 0) {
            table.add(label, megawattHours(served.demandKwh()), percent(served.coverage()), amount(served.unmetKwh()));
        }
    }

    static String label(Service service) {
        return Label.demand(service).text();
    }

    /** Where the fluid's heat comes from. Of many fields, those with the coldest walls are named. */
    private static String origins(Network network, Figures figures) {
        boolean onlyFields = figures.sources().isEmpty() && figures.soilKwh() == 0;
        List<FieldFigures> fields = new ArrayList<>(figures.fields());
        if (onlyFields && fields.isEmpty()) {
            return "";
        }
        int years = fields.isEmpty() ? 1 : network.groundRule().years();
        TextTable table = new TextTable("<>>>");
        table.add(
                onlyFields ? "Field" : "Heat from",
                "Net extraction, MWh",
                fields.isEmpty() ? "" : "Wall, C",
                years > 1 ? "In year " + years + ", C" : "");
        int shown = fields.size() > MOST_ROWS ? MOST_ROWS - 1 : fields.size();
        if (shown < fields.size()) {
            fields.sort(Comparator.comparingDouble(field -> field.lastYearWall().minC()));
        }
        for (FieldFigures field : fields.subList(0, shown)) {
            table.add(
                    field.id(),
                    amount(field.netExtractionMwh()),
                    span(field.wall()),
                    years > 1 ? span(field.lastYearWall()) : "");
        }
        if (shown < fields.size()) {
            table.add(
                    (fields.size() - shown) + " warmer fields",
                    amount(fields.stream()
                            .skip(shown)
                            .mapToDouble(FieldFigures::netExtractionMwh)
                            .sum()));
        }
        new PerformanceReport(figures).addOrigins(table, MOST_ROWS);
        return table.toString();
    }

    private static String tanks(Network network, Schedule schedule) {
        List<Cluster> owners = network.clusters().stream()
                .filter(cluster -> cluster.find(HeatStore.class) != null)
                .toList();
        if (owners.size() > MOST_ROWS) {
            return fixed(owners.size(), 0) + " tanks hold "
                    + amount(owners.stream()
                            .mapToDouble(schedule::storeCapacityKwh)
                            .sum()) + " kWh in all.\n";
        }
        TextTable table = new TextTable("<>");
        table.add("Tank", "Capacity, kWh");
        owners.forEach(cluster -> table.add(cluster.id(), amount(schedule.storeCapacityKwh(cluster))));
        return owners.isEmpty() ? "" : table.toString();
    }

    private static String stages(Plan plan) {
        TextTable table = new TextTable("<><");
        table.add("Stage", "Saving");
        plan.stages().forEach(stage -> table.add(stage.name(), percent(stage.savingShare()), stage.detail()));
        return table.toString();
    }

    private static String remarks(List<PlannedYear> years, int most) {
        StringBuilder text = new StringBuilder();
        text.append(listed("Note", ofAllYears(years, PlannedYear::notes), most));
        if (years.stream().anyMatch(PlannedYear::stopped)) {
            text.append("The search was stopped on request. This is the best checked plan found by then.\n");
        } else if (years.stream().anyMatch(year -> year.plan().cutShort())) {
            text.append("The time limit ended the search. This is the best checked plan found by then.\n");
        }
        text.append(listed("Warning", ofAllYears(years, PlannedYear::warnings), most));
        return text.toString();
    }

    /** Where there are too many, the last ones are kept: they are on the plan, and the first on single inputs. */
    private static String listed(String kind, List<String> remarks, int most) {
        int skipped = remarks.size() > most ? remarks.size() - most + 1 : 0;
        return remarks.stream()
                        .skip(skipped)
                        .map(remark -> kind + ": " + remark + "\n")
                        .collect(Collectors.joining())
                + (skipped > 0 ? kind + ": " + SummaryFile.NAME + " has " + skipped + " more.\n" : "");
    }
}
