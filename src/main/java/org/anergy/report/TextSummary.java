package org.anergy.report;

import static org.anergy.report.format.Amounts.amount;
import static org.anergy.report.format.Amounts.megawattHours;
import static org.anergy.report.format.Amounts.percent;
import static org.anergy.report.format.Amounts.span;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.network.Topology;
import org.anergy.planning.Plan;
import org.anergy.report.format.TextTable;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.FieldFigures;
import org.anergy.simulation.Figures;
import org.anergy.simulation.ServiceFigures;
import org.anergy.technology.tank.Tank;
import org.anergy.network.HeatStore;
import org.anergy.analysis.accounts.Label;

/** The short account of a plan that a terminal shows. It keeps to ASCII, which every console prints. */
public final class TextSummary {
    static final String HOT_WATER = "Hot water";

    /** Less than this over a whole year is a solver's rounding, not a shortfall. */
    private static final double NEGLIGIBLE_KWH = 0.01;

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
                years.size() > 1 ? " Year 1 of " + years.size() + ":" : "");
        return Stream.of(
                        title,
                        totals(first),
                        proof(first),
                        demands(first.figures()),
                        new CompressorReport(first).describe(),
                        sections(first),
                        BackupTable.of(first),
                        fields(network, first.figures()),
                        tanks(network, first.plan().schedule()),
                        new Topology(network).cycleBasis().isEmpty()
                                ? ""
                                : SwitchingCounts.of(first).describe(),
                        new LifeCycleReport(first).describe(),
                        new ExergyReport(first).describe(),
                        stages(first.plan()),
                        YearsTable.of(years),
                        remarks(years))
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
return year.network().parts(SummarySection.class).stream().map(section -> section.describe(year)).filter(paragraph -> !paragraph.isEmpty()).collect(Collectors.joining("\n"));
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
        table.add("Gas, MWh", megawattHours(figures.gasKwh()));
        if (figures.dissipatedKwh() > NEGLIGIBLE_KWH) {
            table.add("Dissipated, MWh", megawattHours(figures.dissipatedKwh()));
        }
        return table.toString();
    }

    /** The ceiling is rounded up, so that the sentence stays true. */
    private static String proof(PlannedYear year) {
        if (year.baselineMinimised() == 0) {
            return "";
        }
        return "This plan saves " + percent(year.minimisedSaving()) + "; no plan can save more than "
                + percent(Math.ceil(1000 * year.maxSaving()) / 1000) + ".\n";
    }

    private static String demands(Figures figures) {
        TextTable table = new TextTable("<>>>");
        table.add("Demand", "MWh", "Coverage", "Unmet, kWh");
        Service.HEATING_AND_COOLING.forEach(service -> addDemand(table, label(service), figures.service(service)));
        addDemand(table, HOT_WATER, figures.hotWater());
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

    static String label(Service service) { return Label.demand(service).text(); }

    private static String fields(Network network, Figures figures) {
        if (figures.fields().isEmpty()) {
            return "";
        }
        int years = network.groundRule().years();
        TextTable table = new TextTable("<>>>");
        table.add("Field", "Net extraction, MWh", "Wall, C", years > 1 ? "In year " + years + ", C" : "");
        for (FieldFigures field : figures.fields()) {
            table.add(
                    field.id(),
                    amount(field.netExtractionMwh()),
                    span(field.wall()),
                    years > 1 ? span(field.lastYearWall()) : "");
        }
        return table.toString();
    }

    private static String tanks(Network network, Schedule schedule) {
        List<Cluster> owners = network.clusters().stream()
                .filter(cluster -> cluster.find(HeatStore.class) != null)
                .toList();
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

    private static String remarks(List<PlannedYear> years) {
        StringBuilder text = new StringBuilder();
        ofAllYears(years, PlannedYear::notes).forEach(note -> text.append("Note: " + note + "\n"));
        if (years.stream().anyMatch(PlannedYear::stopped)) {
            text.append("The search was stopped on request. This is the best checked plan found by then.\n");
        } else if (years.stream().anyMatch(year -> year.plan().cutShort())) {
            text.append("The time limit ended the search. This is the best checked plan found by then.\n");
        }
        ofAllYears(years, PlannedYear::warnings).forEach(warning -> text.append("Warning: " + warning + "\n"));
        return text.toString();
    }
}
