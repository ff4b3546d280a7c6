package org.anergy.report.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.anergy.analysis.exergy.BoundaryCrossing;
import org.anergy.analysis.exergy.ExergyLossKind;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.network.Timeline;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;

/** Makes {@code report.json}: what a plan's page needs beyond the schedule and the summary. */
public final class Contents {
    /** The key of the schedule's columns. */
    public static final String COLUMNS = "columns";

    /** Its key in {@code summary.json}, beside those of the services. */
    public static final String HOT_WATER = "hotWater";

    /** More than any picture shows. */
    private static final MathContext DIGITS = new MathContext(7);

    private final Network network;
    private final PlanSettings settings;
    private final Plan plan;
    private final Function<Service, String> summaryKey;

    /** The function gives a service's key in {@code summary.json}. */
    public Contents(Network network, PlanSettings settings, Plan plan, Function<Service, String> summaryKey) {
        this.network = network;
        this.settings = settings;
        this.plan = plan;
        this.summaryKey = summaryKey;
    }

    /** For a year that is counted from 1. */
    public String toJson(int year, PackedHours hours) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("format", 1).put("year", year);
        Timeline timeline = network.timeline();
        json.put("start", timeline == null ? null : timeline.label(0));
        json.put("passed", plan.replay().passed()).put("scheduleHash", hours.hash());
        hours.names().forEach(json.putArray(COLUMNS)::add);
        ObjectNode parts = json.putObject("parts");
        for (Part part : Part.values()) {
            parts.putObject(part.name()).put("label", part.label).put("colour", part.colour);
        }
        edges(json.putArray("clusters"), network.clusters());
        edges(json.putArray("branches"), network.branches());
        fields(json.putArray("fields"));
        balances(json.putArray("balances"));
        carpets(json.putArray("carpets"));
        stores(json.putArray("stores"));
        flows(json.putArray("flows"));
        exergyTitles(json.putObject("exergyTitles"));
        dayFit(json.putObject("dayFit"));
        return json.toString();
    }

    private static void edges(ArrayNode json, Iterable<? extends Edge> edges) {
        edges.forEach(edge -> edge(json, edge));
    }

    private static ObjectNode edge(ArrayNode json, Edge edge) {
        return json.addObject()
                .put("id", edge.id())
                .put("from", edge.link().from())
                .put("to", edge.link().to());
    }

    private void fields(ArrayNode json) {
        int years = network.groundRule().years();
        for (Field field : network.fields()) {
            ArrayNode spans = edge(json, field)
                    .put("part", Part.FIELD.name())
                    .put("minWallC", field.minWallC())
                    .put("maxWallC", field.maxWallC())
                    .putArray("years");
            if (years > 1) {
                LongTermWalls.of(
                                field,
                                plan.schedule().extractionKw(field),
                                plan.schedule().wallC(field),
                                years)
                        .forEach(span -> spans.addObject()
                                .put("minC", round(span.minC()))
                                .put("maxC", round(span.maxC())));
            }
        }
    }

    private void balances(ArrayNode json) {
        Service.HEATING_AND_COOLING.forEach(
                service -> balance(json, summaryKey.apply(service), Technologies.balance(service)));
        balance(json, HOT_WATER, Technologies.HOT_WATER);
    }

    private void balance(ArrayNode json, String key, Technologies.Balance balance) {
        ArrayNode terms = json.addObject()
                .put("key", key)
                .put("part", balance.part().name())
                .put("backup", balance.backup().name())
                .putArray("terms");
        for (Technologies.Term term : balance.terms()) {
            ObjectNode entry = terms.addObject()
                    .put("part", term.part().name())
                    .put("column", term.column())
                    .put("role", term.role().name())
                    .put("sign", term.role().sign);
            only(entry, term.where());
        }
    }

    /** Names the clusters that an entry holds for, unless it holds for all. */
    private void only(ObjectNode entry, Predicate<Cluster> where) {
        if (!network.clusters().stream().allMatch(where)) {
            network.clusters().stream().filter(where).map(Cluster::id).forEach(entry.putArray("only")::add);
        }
    }

    private void carpets(ArrayNode json) {
        for (Technologies.Carpet carpet : Technologies.CARPETS) {
            ObjectNode entry = json.addObject()
                    .put("title", carpet.title())
                    .put("unit", carpet.unit())
                    .put("part", carpet.part().name())
                    .put("column", carpet.column());
            only(entry, carpet.where());
        }
    }

    private void stores(ArrayNode json) {
        for (Technologies.Store store : Technologies.STORES) {
            for (Cluster cluster : network.clusters()) {
                double capacityKwh = store.capacityKwh().applyAsDouble(plan.schedule(), cluster);
                if (capacityKwh > 0) {
                    json.addObject()
                            .put("id", cluster.id())
                            .put("part", store.part().name())
                            .put("column", store.column())
                            .put("capacityKwh", round(capacityKwh));
                }
            }
        }
    }

    private void flows(ArrayNode json) {
        for (EnergyFlows.Flow flow : EnergyFlows.of(network, plan)) {
            json.addObject()
                    .put("from", flow.from().name())
                    .put("to", flow.to().name())
                    .put("kwh", round(flow.kwh()));
        }
    }

    private static void exergyTitles(ObjectNode json) {
        ObjectNode crossings = json.putObject("crossings");
        Stream.of(BoundaryCrossing.values()).forEach(crossing -> crossings.put(crossing.key(), crossing.title()));
        ObjectNode undelivered = json.putObject("undelivered");
        Stream.of(BoundaryCrossing.values())
                .filter(crossing -> !crossing.useful())
                .forEach(crossing -> undelivered.put(crossing.key(), crossing.whither()));
        ObjectNode destroyers = json.putObject("destroyers");
        Stream.of(ExergyLossKind.values()).forEach(destroyer -> destroyers.put(destroyer.key(), destroyer.title()));
    }

    private void dayFit(ObjectNode json) {
        DayFit fit = DayFit.of(network, settings);
        ArrayNode curves = json.put("days", fit.days()).put("seed", fit.seed()).putArray("curves");
        for (DayFit.Curve curve : fit.curves()) {
            ObjectNode entry =
                    curves.addObject().put("part", curve.part().name()).put("error", round(curve.error()));
            curve.realKw().stream().map(Contents::round).forEach(entry.putArray("realKw")::add);
            curve.typicalKw().stream().map(Contents::round).forEach(entry.putArray("typicalKw")::add);
        }
    }

    private static double round(double value) {
        return new BigDecimal(value, DIGITS).doubleValue();
    }
}
