package org.anergy.report.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.anergy.analysis.accounts.Label;
import org.anergy.analysis.exergy.BoundaryCrossing;
import org.anergy.analysis.exergy.ExergyBalance;
import org.anergy.analysis.hydraulics.EdgeLoad;
import org.anergy.analysis.hydraulics.Hydraulics;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.network.Timeline;
import org.anergy.network.map.Position;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.report.hydraulics.HydraulicsFile;
import org.jspecify.annotations.Nullable;

/** Makes {@code report.json}: what a plan's page needs beyond the schedule and the summary. */
public final class Contents {
    /** The key of the schedule's columns. */
    public static final String COLUMNS = "columns";

    /** More than any picture shows. */
    private static final MathContext DIGITS = new MathContext(7);

    private final Network network;
    private final PlanSettings settings;
    private final Plan plan;
    private final Function<Service, String> summaryKey;

    private final Pictures pictures;
    private final @Nullable MapLayout map;
    private final Map<String, EdgeLoad> loads = new HashMap<>();

    /** Those that the page names: the ones that its scripts know, and all that its pictures use. */
    private final Set<Label> labels = new LinkedHashSet<>(List.of(Label.CLUSTER, Label.FROM_GROUND, Label.INTO_GROUND));

    /** The function gives a service's key in {@code summary.json}. */
    public Contents(
            Network network,
            PlanSettings settings,
            Plan plan,
            Hydraulics hydraulics,
            Function<Service, String> summaryKey) {
        this.network = network;
        this.settings = settings;
        this.plan = plan;
        this.summaryKey = summaryKey;
        pictures = new Pictures(network, plan.schedule(), plan.replay().figures());
        map = network.positions().isEmpty() ? null : new MapLayout(network);
        if (hydraulics.criticalPath() != null) {
            hydraulics.edges().forEach(load -> loads.put(load.id(), load));
        }
    }

    /** For a year that is counted from 1. */
    public ObjectNode toJson(int year, Collection<String> columns, ExergyBalance exergy) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("format", 1).put("year", year);
        Timeline timeline = network.timeline();
        json.put("start", timeline == null ? null : timeline.label(0));
        json.put("passed", plan.replay().passed());
        columns.forEach(json.putArray(COLUMNS)::add);
        Optional<Excerpt> excerpt = Excerpt.of(network, plan.schedule());
        excerpt.ifPresent(kept -> kept.write(json.putObject(Excerpt.KEY)));
        ObjectNode parts = json.putObject("parts");
        if (map != null) {
            json.putObject("map").put("estimatedJunctions", map.estimatedJunctions());
        }

        edges(json.putArray("clusters"), network.clusters());
        edges(json.putArray("branches"), network.branches());
        fields(json.putArray("fields"));
        ArrayNode sources = json.putArray("sources");
        network.sources().forEach(source -> edge(sources, source).put("part", key(Label.SOURCE)));
        balances(json.putArray("balances"));
        carpets(json.putArray("carpets"));
        stores(json.putArray("stores"));
        flows(json.putArray("flows"));
        exergyTitles(json.putObject("exergyTitles"), exergy);
        // Grouping the days of a town again would take longer than all the rest of its page. Later years have the days
        // of the first.
        if (excerpt.isEmpty() && year == 1) {
            dayFit(json.putObject("dayFit"));
        }
        labels.forEach(
                label -> parts.putObject(label.key()).put("label", label.text()).put("colour", label.colour()));
        return json;
    }

    private String key(Label label) {
        labels.add(label);
        return label.key();
    }

    private void edges(ArrayNode json, Iterable<? extends Edge> edges) {
        edges.forEach(edge -> edge(json, edge));
    }

    private ObjectNode edge(ArrayNode json, Edge edge) {
        ObjectNode entry = json.addObject()
                .put("id", edge.id())
                .put("from", edge.link().from())
                .put("to", edge.link().to());
        List<Position> course = map == null ? List.of() : map.course(edge);
        if (!course.isEmpty()) {
            ArrayNode points = entry.putArray("courseM");
            course.forEach(
                    point -> points.addArray().add(toCentimetre(point.eastM())).add(toCentimetre(point.northM())));
        }
        EdgeLoad load = loads.get(edge.id());
        if (load != null) {
            ObjectNode figures = entry.putObject("hydraulics");
            for (HydraulicsFile.Figure figure : HydraulicsFile.FIGURES) {
                double value = figure.value().applyAsDouble(load);
                if (!Double.isNaN(value)) {
                    figures.put(figure.name(), round(value));
                }
            }
        }
        return entry;
    }

    private static double toCentimetre(double metres) {
        return Math.round(100 * metres) / 100.0;
    }

    private void fields(ArrayNode json) {
        int years = network.groundRule().years();
        for (Field field : network.fields()) {
            ArrayNode spans = edge(json, field)
                    .put("part", key(Label.FIELD))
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
        for (Service service : Service.ALL) {
            List<Pictures.Term> terms = pictures.terms(service);
            boolean hasStandby = terms.stream()
                            .filter(term -> term.role() == Pictures.Role.BACKUP)
                            .count()
                    > 1;
            ArrayNode entries = json.addObject()
                    .put("key", summaryKey.apply(service))
                    .put("part", key(Label.demand(service)))
                    .put("backup", key(hasStandby ? Label.BACKUP : Label.backup(service)))
                    .putArray("terms");
            for (Pictures.Term term : terms) {
                only(
                        entries.addObject()
                                .put("part", key(term.label()))
                                .put("column", term.column())
                                .put("role", term.role().key)
                                .put("sign", term.role().sign),
                        pictures.terms.getOrDefault(term, List.of()));
            }
        }
    }

    /** Names the edges that an entry holds for, unless those are all the clusters. */
    private void only(ObjectNode entry, List<String> ids) {
        if (!ids.equals(network.clusters().stream().map(Cluster::id).toList())) {
            ids.forEach(entry.putArray("only")::add);
        }
    }

    private void carpets(ArrayNode json) {
        pictures.carpets.forEach((carpet, ids) -> only(
                json.addObject()
                        .put("title", carpet.title())
                        .put("unit", carpet.unit())
                        .put("part", key(carpet.label()))
                        .put("column", carpet.column()),
                ids));
    }

    private void stores(ArrayNode json) {
        for (Pictures.Level store : pictures.levels) {
            json.addObject()
                    .put("id", store.id())
                    .put("part", key(store.label()))
                    .put("column", store.column())
                    .put("capacityKwh", round(store.capacityKwh()));
        }
    }

    private void flows(ArrayNode json) {
        for (EnergyFlows.Flow flow : pictures.flows.toList()) {
            json.addObject()
                    .put("from", key(flow.from()))
                    .put("to", key(flow.to()))
                    .put("kwh", round(flow.kwh()));
        }
    }

    private static void exergyTitles(ObjectNode json, ExergyBalance exergy) {
        ObjectNode crossings = json.putObject("crossings");
        ObjectNode undelivered = json.putObject("undelivered");
        for (BoundaryCrossing crossing : exergy.crossings()) {
            crossings.put(crossing.key(), crossing.title());
            if (!crossing.useful()) {
                undelivered.put(crossing.key(), crossing.whither());
            }
        }
        ObjectNode destroyers = json.putObject("destroyers");
        exergy.destroyedKwh().keySet().forEach(loss -> destroyers.put(loss.key(), loss.title()));
    }

    private void dayFit(ObjectNode json) {
        DayFit fit = DayFit.of(network, settings);
        ArrayNode curves = json.put("days", fit.days()).put("seed", fit.seed()).putArray("curves");
        for (DayFit.Curve curve : fit.curves()) {
            ObjectNode entry =
                    curves.addObject().put("part", key(curve.label())).put("error", round(curve.error()));
            curve.realKw().stream().map(Contents::round).forEach(entry.putArray("realKw")::add);
            curve.typicalKw().stream().map(Contents::round).forEach(entry.putArray("typicalKw")::add);
        }
    }

    private static double round(double value) {
        return new BigDecimal(value, DIGITS).doubleValue();
    }
}
