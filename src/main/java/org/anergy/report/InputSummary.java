package org.anergy.report;

import static org.anergy.report.format.Amounts.amount;
import static org.anergy.report.format.Amounts.counted;
import static org.anergy.report.format.Amounts.fixed;
import static org.anergy.report.format.Amounts.megawattHours;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.input.network.Declaration;
import org.anergy.network.Branch;
import org.anergy.network.Cluster;
import org.anergy.network.Collector;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.anergy.network.Timeline;
import org.anergy.report.format.JsonOutput;
import org.anergy.report.format.TextTable;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Simulator;

/** What was read from a network's files, in figures that a user can hold against their own. */
public final class InputSummary {
    /** The most clusters or series that a table names. A town's would fill many screens, and the JSON has all. */
    private static final int MOST_NAMED = 20;

    private final Network network;
    private final Provenance provenance;
    private final Figures idle;

    public InputSummary(Network network, Provenance provenance) {
        this.network = network;
        this.provenance = provenance;
        // The baseline is the same for every schedule, an empty one included.
        Network buildings = network.withEdges(network.clusters());
        idle = Simulator.replay(buildings, new Schedule(buildings)).figures();
    }

    /** Paragraphs for a terminal. */
    public String describe() {
        return Stream.of(
                        title(),
                        demands(),
                        otherSeries(),
                        baseline(),
                        shortfalls(),
                        provenance.remarks().stream().map(line -> line + "\n").collect(Collectors.joining()))
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** The same for a program. */
    public void writeJson(Writer out) throws IOException {
        try (JsonOutput json = new JsonOutput(out)) {
            Timeline timeline = network.timeline();
            json.writeStartObject();
            json.writeStringField("name", network.name());
            json.writeNumberField("hours", network.hours());
            json.writeStringField("start", timeline == null ? null : timeline.label(0));
            json.texts(SummaryFile.OVERRIDES, provenance.overrides());
            json.writeObjectFieldStart("clusters");
            for (Cluster cluster : network.clusters()) {
                json.writeObjectFieldStart(cluster.id());
                for (DemandFigures demand : DemandFigures.of(cluster)) {
                    String key = demand.key();
                    json.number(key + "Kwh", demand.kw().sum());
                    json.number(key + "PeakKw", demand.kw().max());
                    json.writeNumberField(key + "BeyondBackupHours", demand.beyondBackup().length);
                    json.number(key + "BeyondBackupKwh", demand.beyondBackupKwh());
                }
                json.writeEndObject();
            }
            json.writeEndObject();
            json.number(SummaryFile.BASELINE_EMISSIONS, idle.baselineEmissionsT());
            json.number("baselineCost", idle.baselineCost());
            json.texts("notes", provenance.notes());
            json.texts("warnings", provenance.warnings());
            json.writeEndObject();
        }
    }

    private String title() {
        Timeline timeline = network.timeline();
        return network.name() + " (" + counted(network.hours(), "hour", "hours")
                + (timeline == null ? "" : " from " + timeline.label(0)) + ")\n"
                + provenance.overridesLine()
                + elements() + "\n";
    }

    private String elements() {
        if (network.edges().size() == 1 && network.clusters().size() == 1) {
            return "A lone building";
        }
        return String.join(
                ", ",
                counted(network.clusters().size(), "cluster", "clusters"),
                counted(network.fields().size(), "field", "fields")
                        + (network.sources().isEmpty()
                                ? ""
                                : ", " + counted(network.sources().size(), "source", "sources")),
                counted(network.branches().size(), "branch", "branches"),
                counted(network.junctions().size(), "junction", "junctions"));
    }

    private String demands() {
        TextTable table = new TextTable("<<>><");
        table.add("Cluster", "Demand", "MWh", "Peak, kW", "Peak at");
        network.clusters().stream()
                .limit(MOST_NAMED)
                .forEach(cluster -> addDemands(table, cluster.id(), List.of(cluster)));
        int others = network.clusters().size() - MOST_NAMED;
        if (others > 0) {
            addDemands(
                    table,
                    others + " more",
                    network.clusters().subList(MOST_NAMED, network.clusters().size()));
        }
        if (network.clusters().size() > 1) {
            addDemands(table, "Together", network.clusters());
        }
        return table.toString();
    }

    private void addDemands(TextTable table, String name, List<Cluster> clusters) {
        String label = name;
        Map<String, double[]> sumsKw = new LinkedHashMap<>();
        for (Cluster cluster : clusters) {
            for (DemandFigures demand : DemandFigures.of(cluster)) {
                double[] kw = sumsKw.computeIfAbsent(demand.label(), key -> new double[network.hours()]);
                Arrays.setAll(kw, hour -> kw[hour] + demand.kw().at(hour));
            }
        }
        for (Map.Entry<String, double[]> demand : sumsKw.entrySet()) {
            double[] kw = demand.getValue();
            Series sum = Series.of(kw);
            if (!sum.isZero()) {
                int peakHour =
                        IntStream.range(0, kw.length).reduce(0, (best, hour) -> kw[hour] > kw[best] ? hour : best);
                table.add(label, demand.getKey(), megawattHours(sum.sum()), amount(sum.max()), moment(peakHour));
                label = "";
            }
        }
        if (!label.isEmpty()) {
            table.add(name, "None");
        }
    }

    private String otherSeries() {
        TextTable table = new TextTable("<>>>");
        table.add("Series", "Least", "Mean", "Most");
        addSeries(table, "Air, C", network.airTemperatureC());
        addSeries(table, "Electricity, kg CO2/kWh", network.electricity().kgCo2PerKwh());
        addSeries(table, "Electricity, price/kWh", network.electricity().pricePerKwh());
        addSeries(table, "Gas, kg CO2/kWh", network.gas().kgCo2PerKwh());
        addSeries(table, "Gas, price/kWh", network.gas().pricePerKwh());
        addPlantSeries(table);
        for (Field field : network.fields()) {
            if (field.collector() instanceof Collector.Loop) {
                double[] soilC = IntStream.range(0, network.hours())
                        .mapToDouble(field::undisturbedC)
                        .toArray();
                addSeries(table, "Undisturbed soil at " + field.id() + ", C", Series.of(soilC));
            }
            String hours = counted(field.historyKw().hours(), "hour", "hours");
            addSeries(table, "History of " + field.id() + ", kW in " + hours, field.historyKw());
        }
        return table.toString();
    }

    /** One that several edges share stands once, under the first of them. */
    private void addPlantSeries(TextTable table) {
        Map<String, Series> all = new LinkedHashMap<>();
        List<Declaration> declarations = network.parts(Declaration.class);
        for (Edge edge : network.edges()) {
            if (edge instanceof Branch branch && branch.soil() != null) {
                all.put("Soil round the pipes, C", branch.soil().temperatureC());
            }
            for (Service service : Service.COOLING) {
                Series cop = edge instanceof Cluster cluster
                        ? cluster.demand(service).backup().hourly()
                        : null;
                if (cop != null) {
                    all.put(
                            "COP of the " + (service == Service.LOW_COOLING ? "low" : "high") + " chiller of "
                                    + edge.id(),
                            cop);
                }
            }
            declarations.forEach(technology -> all.putAll(technology.series(edge)));
        }
        Set<Series> shown = Collections.newSetFromMap(new IdentityHashMap<>());
        all.forEach((label, series) -> {
            if (shown.add(series) && shown.size() <= MOST_NAMED) {
                addSeries(table, label, series);
            }
        });
        if (shown.size() > MOST_NAMED) {
            table.add(shown.size() - MOST_NAMED + " more");
        }
    }

    private static void addSeries(TextTable table, String label, Series series) {
        if (!series.isZero()) {
            DoubleSummaryStatistics values = Arrays.stream(series.toArray()).summaryStatistics();
            table.add(label, amount(values.getMin()), amount(values.getAverage()), amount(values.getMax()));
        }
    }

    private String baseline() {
        return "The baseline, with boilers and chillers alone, emits " + amount(idle.baselineEmissionsT()) + " t CO2"
                + (idle.baselineCost() == 0 ? "" : " and costs " + amount(idle.baselineCost())) + ".\n";
    }

    private String shortfalls() {
        TextTable table = new TextTable("<<>>><");
        table.add("Beyond backup", "Demand", "Backup, kW", "Hours", "kWh", "First at");
        int rows = 0;
        for (Cluster cluster : network.clusters()) {
            for (DemandFigures demand : DemandFigures.of(cluster)) {
                int[] hours = demand.beyondBackup();
                if (hours.length > 0 && ++rows <= MOST_NAMED) {
                    table.add(
                            cluster.id(),
                            demand.label(),
                            amount(demand.backupKw(hours[0])),
                            fixed(hours.length, 0),
                            amount(demand.beyondBackupKwh()),
                            moment(hours[0]));
                }
            }
        }
        if (rows > MOST_NAMED) {
            table.add(rows - MOST_NAMED + " more");
        }
        boolean standby = network.clusters().stream().anyMatch(cluster -> cluster.find(Standby.class) != null);
        return rows > 0
                ? table + "In these hours the backup is too small or absent. What the rest of the plant cannot add is"
                        + " unmet.\n"
                : (standby
                        ? "The backup can cover each demand in every hour.\n"
                        : "The boilers and chillers can cover every hour.\n");
    }

    private String moment(int hour) {
        Timeline timeline = network.timeline();
        return timeline == null ? "hour " + (hour + 1) : timeline.label(hour);
    }
}
