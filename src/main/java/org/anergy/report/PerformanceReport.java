package org.anergy.report;

import static org.anergy.report.format.Amounts.amount;
import static org.anergy.report.format.Amounts.fixed;
import static org.anergy.report.format.Amounts.megawattHours;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.anergy.report.format.JsonOutput;
import org.anergy.report.format.TextTable;
import org.anergy.simulation.ClusterFigures;
import org.anergy.simulation.Figures;
import org.anergy.simulation.SourceFigures;

/** What a planner of districts reads: seasonal performance factors (SPF), the coldest fluid, the heat's origin. */
final class PerformanceReport {

    /** Enough to show where to look first; summary.json has them all. */
    private static final int WORST_SHOWN = 3;

    private final Figures figures;

    PerformanceReport(Figures figures) {
        this.figures = figures;
    }

    /** NaN for a cluster that made no heat from the fluid. */
    static double seasonalFactor(ClusterFigures year) {
        return factor(year, 0);
    }

    static double seasonalFactorWithPumps(ClusterFigures year) {
        return factor(year, year.pumpElectricityKwh());
    }

    private static double factor(ClusterFigures year, double furtherKwh) {
        return year.heatPumpElectricityKwh() > 0
                ? year.heatPumpHeatKwh() / (year.heatPumpElectricityKwh() + furtherKwh)
                : Double.NaN;
    }

    void write(JsonOutput json) throws IOException {
        json.number("peakElectricityKw", figures.peakElectricityKw());
        json.number("soilKwh", figures.soilKwh());
        json.writeObjectFieldStart("sources");
        for (SourceFigures source : figures.sources()) {
            json.writeObjectFieldStart(source.id());
            json.number("givenKwh", source.givenKwh());
            json.number("takenKwh", source.takenKwh());
            json.number("electricityKwh", source.electricityKwh());
            json.number("gasKwh", source.gasKwh());
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeObjectFieldStart("performance");
        write(json, figures.allClusters());
        json.writeObjectFieldStart("clusters");
        for (ClusterFigures cluster : figures.clusters()) {
            json.writeObjectFieldStart(cluster.id());
            write(json, cluster);
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void write(JsonOutput json, ClusterFigures year) throws IOException {
        json.number("seasonalFactor", seasonalFactor(year));
        json.number("seasonalFactorWithPumps", seasonalFactorWithPumps(year));
        json.number("coldestInletC", year.coldestInletC());
        json.writeNumberField("heaterHours", year.standbyHours());
        json.number("heaterKwh", year.standbyKwh());
    }

    /** The network and its worst clusters: that with most standby, that with the coldest inlet, the lowest SPFs. */
    String describe() {
        ClusterFigures all = figures.allClusters();
        if (Double.isNaN(seasonalFactor(all)) && all.standbyHours() == 0) {
            return "";
        }
        boolean standby = all.standbyHours() > 0;
        TextTable table = new TextTable("<>>>>>");
        List<ClusterFigures> clusters = figures.clusters();
        table.add(
                clusters.size() > WORST_SHOWN ? "Worst of " + fixed(clusters.size(), 0) : "Performance",
                "SPF",
                "With pumps",
                "Coldest inlet, C",
                standby ? "Rod, h" : "",
                standby ? "Rod, kWh" : "");
        Stream<ClusterFigures> worst = Stream.of(
                        lowest(cluster -> cluster.standbyKwh() > 0 ? -cluster.standbyKwh() : Double.NaN)
                                .limit(1),
                        lowest(ClusterFigures::coldestInletC).limit(1),
                        lowest(PerformanceReport::seasonalFactorWithPumps))
                .flatMap(Function.identity())
                .distinct()
                .limit(WORST_SHOWN);
        worst.forEach(cluster -> add(table, cluster.id(), cluster, standby));
        if (clusters.size() > 1) {
            add(table, "The network", all, standby);
        }
        return table.toString();
    }

    private Stream<ClusterFigures> lowest(ToDoubleFunction<ClusterFigures> figure) {
        return figures.clusters().stream()
                .filter(cluster -> !Double.isNaN(figure.applyAsDouble(cluster)))
                .sorted(Comparator.comparingDouble(figure));
    }

    private static void add(TextTable table, String name, ClusterFigures year, boolean standby) {
        table.add(
                name,
                shown(seasonalFactor(year), 2),
                shown(seasonalFactorWithPumps(year), 2),
                shown(year.coldestInletC(), 1),
                standby ? fixed(year.standbyHours(), 0) : "",
                standby ? amount(year.standbyKwh()) : "");
    }

    private static String shown(double value, int decimals) {
        return Double.isNaN(value) ? "-" : fixed(value, decimals);
    }

    /** Rows for the table of the fields: the net heat from the soil round the pipes, and from the largest sources. */
    void addOrigins(TextTable table, int mostSources) {
        if (figures.soilKwh() != 0) {
            table.add("Soil round the pipes", megawattHours(figures.soilKwh()));
        }
        List<SourceFigures> sources = figures.sources().stream()
                .sorted(Comparator.comparingDouble(source -> -source.givenKwh() - source.takenKwh()))
                .toList();
        int shown = sources.size() > mostSources ? mostSources - 1 : sources.size();
        sources.subList(0, shown)
                .forEach(source -> table.add(source.id(), megawattHours(source.givenKwh() - source.takenKwh())));
        if (shown < sources.size()) {
            table.add(
                    (sources.size() - shown) + " more sources",
                    megawattHours(sources.stream()
                            .skip(shown)
                            .mapToDouble(source -> source.givenKwh() - source.takenKwh())
                            .sum()));
        }
    }
}
