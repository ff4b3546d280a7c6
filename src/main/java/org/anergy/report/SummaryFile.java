package org.anergy.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.anergy.analysis.backup.BackupAttribution;
import org.anergy.analysis.backup.BackupReason;
import org.anergy.network.Cluster;
import org.anergy.network.Collector;
import org.anergy.network.Field;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.planning.Plan;
import org.anergy.planning.Stage;
import org.anergy.report.format.JsonOutput;
import org.anergy.report.hydraulics.HydraulicsReport;
import org.anergy.simulation.FieldFigures;
import org.anergy.simulation.Figures;
import org.anergy.simulation.SourceFigures;
import org.anergy.simulation.WallRange;
import org.anergy.solver.MilpRun;

/** Writes {@code summary.json}. It holds no time of day, so that equal plans give equal files. */
final class SummaryFile {
    static final String NAME = "summary.json";
    static final String EMISSIONS = "emissionsT";
    static final String BASELINE_EMISSIONS = "baselineEmissionsT";
    static final String UNMET = "unmetKwh";
    static final String TANK_CAPACITIES = "tankCapacityKwh";
    static final String OVERRIDES = "overrides";
    static final String YEARS = "years";
    static final String HOURS_KEPT = "hoursKept";

    static final String EXECUTED = "executed";
    static final String EXECUTED_HOURS = "hours";
    static final String EXECUTED_DEMANDS = "demands";
    static final String AS_SERVED = "served";
    static final String AS_IN_NETWORK = "network";

    private final JsonOutput json;
    private final List<Field> fields;

    private SummaryFile(JsonOutput json, List<Field> fields) {
        this.fields = fields;
        this.json = json;
    }

    /** Writes the first of the years in full, and lists them all if there are several. */
    static void write(List<PlannedYear> years, Writer out) throws IOException {
        try (JsonOutput json = new JsonOutput(out)) {
            new SummaryFile(json, years.get(0).network().fields()).summary(years);
        }
    }

    private void summary(List<PlannedYear> years) throws IOException {
        PlannedYear year = years.get(0);
        Network network = year.network();
        Plan plan = year.plan();
        json.writeStartObject();
        json.writeNumberField("format", 1);
        json.writeStringField("name", network.name());
        json.writeNumberField("hours", network.hours());
        json.texts(OVERRIDES, year.provenance().overrides());
        if (year.life() != null) {
            YearsTable.life(years).write(json);
        }
        objective(year);
        totals(year);
        rules(year);
        json.writeObjectFieldStart(TANK_CAPACITIES);
        for (Cluster cluster : network.clusters()) {
            if (cluster.find(HeatStore.class) != null) {
                json.number(cluster.id(), plan.schedule().storeCapacityKwh(cluster));
            }
        }
        json.writeEndObject();
        fields(year.figures());
        new PerformanceReport(year.figures()).write(json);
        new HydraulicsReport(year.hydraulics()).write(json);
        new CompressorReport(year).write(json);
        for (SummarySection section : network.parts(SummarySection.class)) {
            section.write(year, json);
        }
        backup(network, year.backupAttribution());
        operation(SwitchingCounts.of(year));
        new LifeCycleReport(year).write(json);
        new ExergyReport(year).write(json);
        search(plan);
        json.writeBooleanField("stopped", years.stream().anyMatch(PlannedYear::stopped));
        json.texts("shortfall", LowSaving.of(year));
        json.texts("notes", year.notes());
        json.texts("warnings", year.warnings());
        if (year.executed().hours() > 0) {
            json.writeObjectFieldStart(EXECUTED);
            json.writeNumberField(EXECUTED_HOURS, year.executed().hours());
            json.writeStringField(EXECUTED_DEMANDS, year.executed().demandsAsServed() ? AS_SERVED : AS_IN_NETWORK);
            json.writeEndObject();
        }
        if (years.size() > 1) {
            years(years);
        }
        json.writeEndObject();
    }

    private void objective(PlannedYear year) throws IOException {
        json.writeObjectFieldStart("objective");
        json.writeStringField("minimised", year.objective().countsCost() ? "cost" : "co2");
        if (year.objective().countsCost()) {
            json.number("co2PricePerT", year.objective().co2PricePerT());
            json.number("costWithCo2", year.minimised());
            json.number("baselineCostWithCo2", year.baselineMinimised());
            json.number("lowerBoundCostWithCo2", year.lowerBoundCost());
        }
        json.number("saving", year.minimisedSaving());
        json.number("maxSaving", year.maxSaving());
        json.writeEndObject();
    }

    private void rules(PlannedYear year) throws IOException {
        Figures rules = year.plan().byRules();
        if (rules != null) {
            json.writeObjectFieldStart("rules");
            json.number("saving", year.saving(rules));
            json.number(EMISSIONS, rules.emissionsT());
            json.number("cost", rules.cost());
            json.number("electricityKwh", rules.electricityKwh());
            json.number(UNMET, rules.unmetKwh());
            json.writeEndObject();
        }
    }

    private void years(List<PlannedYear> years) throws IOException {
        json.writeArrayFieldStart(YEARS);
        for (int index = 0; index < years.size(); index++) {
            Figures figures = years.get(index).figures();
            json.writeStartObject();
            json.writeNumberField("year", index + 1);
            json.number(EMISSIONS, figures.emissionsT());
            json.number("saving", figures.saving());
            json.number("cost", figures.cost());
            json.number(UNMET, figures.unmetKwh());
            json.number("electricityKwh", figures.electricityKwh());
            json.number("coldestInletC", figures.allClusters().coldestInletC());
            json.number("totalCoverage", figures.totalCoverage());
            json.number("heaterKwh", figures.allClusters().standbyKwh());
            json.number(
                    "sourceGasKwh",
                    figures.sources().stream()
                            .mapToDouble(SourceFigures::gasKwh)
                            .sum());
            json.writeBooleanField(HOURS_KEPT, years.get(index).hasHours());
            fields(figures);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void totals(PlannedYear year) throws IOException {
        Figures figures = year.figures();
        json.number(EMISSIONS, figures.emissionsT());
        json.number(BASELINE_EMISSIONS, figures.baselineEmissionsT());
        json.number("lowerBoundT", year.lowerBoundT());
        json.number("saving", figures.saving());
        json.number("cost", figures.cost());
        json.number("baselineCost", figures.baselineCost());
        json.number("electricityKwh", figures.electricityKwh());
        json.number("pumpElectricityKwh", figures.pumpElectricityKwh());
        json.number("gasKwh", figures.gasKwh());
        json.writeObjectFieldStart("coverage");
        for (Service service : Service.ALL) {
            json.number(key(service), figures.coverage(service));
        }

        json.number("total", figures.totalCoverage());
        json.writeEndObject();
        json.number(UNMET, figures.unmetKwh());
        json.number("dissipatedKwh", figures.dissipatedKwh());
    }

    private void fields(Figures figures) throws IOException {
        json.writeObjectFieldStart("fields");
        for (FieldFigures field : figures.fields()) {
            json.writeObjectFieldStart(field.id());
            json.number("extractedMwh", field.extractedMwh());
            json.number("injectedMwh", field.injectedMwh());
            json.number("netExtractionMwh", field.netExtractionMwh());
            soil(field.id());
            wall("wall", field.wall());
            wall("lastYearWall", field.lastYearWall());
            json.writeObjectFieldStart("outletPastWall");
            json.writeNumberField("hours", field.outletPastWall().hours());
            json.number("worstK", field.outletPastWall().worstK());
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void backup(Network network, BackupAttribution attribution) throws IOException {
        json.writeObjectFieldStart("backupKwh");
        services("total", attribution::kwh);
        json.writeObjectFieldStart("clusters");
        for (Cluster cluster : network.clusters()) {
            services(cluster.id(), (service, reason) -> attribution.kwh(cluster, service, reason));
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void services(String key, ToDoubleBiFunction<Service, BackupReason> kwh) throws IOException {
        json.writeObjectFieldStart(key);
        for (Service service : Service.ALL) {
            reasons(key(service), reason -> kwh.applyAsDouble(service, reason));
        }

        json.writeEndObject();
    }

    private void reasons(String key, ToDoubleFunction<BackupReason> kwh) throws IOException {
        json.writeObjectFieldStart(key);
        for (BackupReason reason : BackupReason.values()) {
            json.number(key(reason), kwh.applyAsDouble(reason));
        }
        json.writeEndObject();
    }

    static String key(Service service) {
        return switch (service) {
            case HOT_WATER -> "hotWater";
            case HEAT -> "heating";
            case LOW_COOLING -> "lowCooling";
            case HIGH_COOLING -> "highCooling";
        };
    }

    private static String key(BackupReason reason) {
        return switch (reason) {
            case NO_UNIT -> "noUnit";
            case CAPACITY -> "capacity";
            case MINIMUM_LOAD -> "minimumLoad";
            case BACKUP_BETTER -> "backupBetter";
            case FLUID_TOO_COLD -> "fluidTooCold";
            case FLUID_TOO_WARM -> "fluidTooWarm";
            case GROUND_RULE -> "groundRule";
            case NO_DRIVING_HEAT -> "noDrivingHeat";
            case OTHER -> "other";
        };
    }

    private void operation(SwitchingCounts calmness) throws IOException {
        json.writeObjectFieldStart("operation");
        json.number("minFlowKgPerS", calmness.minFlowKgPerS());
        counts("starts", calmness.starts());
        counts("reversals", calmness.reversals());
        json.writeEndObject();
    }

    private void counts(String key, Map<String, Integer> byId) throws IOException {
        json.writeObjectFieldStart(key);
        for (Map.Entry<String, Integer> count : byId.entrySet()) {
            json.writeNumberField(count.getKey(), count.getValue());
        }
        json.writeEndObject();
    }

    /** With it, another program can recompute a loop's wall, even where the seasons were fitted. */
    private void soil(String id) throws IOException {
        for (Field field : fields) {
            if (field.id().equals(id) && field.collector() instanceof Collector.Loop) {
                json.writeObjectFieldStart("soil");
                json.number("meanC", field.undisturbed().meanC());
                json.number("amplitudeK", field.undisturbed().amplitudeK());
                json.number("coldestHour", field.undisturbed().coldestHour());
                json.number("yearHours", field.undisturbed().yearHours());
                json.writeEndObject();
            }
        }
    }

    private void wall(String key, WallRange wall) throws IOException {
        json.writeObjectFieldStart(key);
        json.number("minC", wall.minC());
        json.number("maxC", wall.maxC());
        json.number("endC", wall.endC());
        json.writeEndObject();
    }

    private void search(Plan plan) throws IOException {
        json.writeArrayFieldStart("stages");
        for (Stage stage : plan.stages()) {
            json.writeStartObject();
            json.writeStringField("name", stage.name());
            json.number("saving", stage.savingShare());
            json.writeStringField("detail", stage.detail());
            MilpRun milp = stage.milp();
            if (milp != null) {
                json.writeObjectFieldStart("milp");
                json.writeStringField("solver", milp.solver());
                json.writeStringField("status", milp.status().key());
                json.writeNumberField("nodes", milp.nodes());
                json.number("gap", milp.gap());
                json.writeEndObject();
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeBooleanField("cutShort", plan.cutShort());
    }
}
