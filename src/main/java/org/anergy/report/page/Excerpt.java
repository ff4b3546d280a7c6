package org.anergy.report.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;

/**
 * What a page keeps of a schedule that is too large for it: every hour of some edges and of the demands' totals, and
 * some hours of everything.
 *
 * @param ids of the edges whose every hour is kept
 * @param hours counted from 0, in which every column is kept
 */
record Excerpt(Set<String> ids, List<Integer> hours) {

    /** Its key in {@code report.json}. */
    static final String KEY = "excerpt";

    /** At two bytes each and in Base64, so many hourly values take 5.3 MB even if they cannot be compressed. */
    private static final long MOST_VALUES = 2_000_000;

    /** An excerpt leaves half of that room to the totals, and to the figures of a town's buildings. */
    private static final long MOST_EXCERPT_VALUES = MOST_VALUES / 2;

    /** Enough buildings to see what goes wrong in the worst. */
    private static final int MOST_CLUSTERS = 8;

    /** About two a month. */
    private static final int HOURS = 24;

    /** Empty if the page has room for the whole schedule. */
    static Optional<Excerpt> of(Network network, Schedule schedule) {
        long columns = network.junctions().size()
                + network.edges().stream()
                        .mapToLong(edge -> columns(edge, schedule))
                        .sum();
        if (columns * network.hours() <= MOST_VALUES) {
            return Optional.empty();
        }
        Map<String, Double> uncoveredKwh = new HashMap<>();
        network.clusters()
                .forEach(cluster ->
                        uncoveredKwh.put(cluster.id(), uncoveredKwh(new EdgeYear(network, cluster, schedule))));
        Stream<Cluster> worst = network.clusters().stream()
                .sorted(Comparator.<Cluster>comparingDouble(cluster -> uncoveredKwh.getOrDefault(cluster.id(), 0.0))
                        .thenComparingDouble(Cluster::demandKwh)
                        .reversed())
                .limit(MOST_CLUSTERS);
        Set<String> ids = new LinkedHashSet<>();
        long values = 0;
        for (Edge edge : Stream.of(worst, network.fields().stream(), network.sources().stream())
                .<Edge>flatMap(edges -> edges)
                .toList()) {
            values += columns(edge, schedule) * network.hours();
            if (values <= MOST_EXCERPT_VALUES) {
                ids.add(edge.id());
            }
        }
        return Optional.of(new Excerpt(ids, busiestHours(network, schedule)));
    }

    static Optional<Excerpt> in(JsonNode contents) {
        JsonNode json = contents.path(KEY);
        return json.isObject()
                ? Optional.of(new Excerpt(
                        json.path("ids").valueStream().map(JsonNode::asText).collect(Collectors.toSet()),
                        json.path("hours").valueStream().map(JsonNode::asInt).toList()))
                : Optional.empty();
    }

    void write(ObjectNode json) {
        ids.forEach(json.putArray("ids")::add);
        hours.forEach(json.putArray("hours")::add);
    }

    /** Its flow, a field's load and wall, and the others that are not zero all year. */
    private static long columns(Edge edge, Schedule schedule) {
        return (edge instanceof Field ? 3 : 1)
                + schedule.written(edge).stream()
                        .filter(column ->
                                Arrays.stream(schedule.read(edge, column)).anyMatch(value -> value != 0))
                        .count();
    }

    private static double uncoveredKwh(EdgeYear year) {
        return Service.ALL.stream()
                        .mapToDouble(service ->
                                year.kwh(DemandColumns.backupKw(service)) + year.kwh(DemandColumns.unmetKw(service)))
                        .sum()
                + year.duties().stream()
                        .filter(duty -> !duty.onFluid())
                        .mapToDouble(duty -> year.kwh(duty.delivered()))
                        .sum();
    }

    /** In each equal part of the year, the hour in which most flows through the clusters. */
    private static List<Integer> busiestHours(Network network, Schedule schedule) {
        double[] totalKgPerS = new double[network.hours()];
        for (Cluster cluster : network.clusters()) {
            double[] flowKgPerS = schedule.flowKgPerS(cluster);
            Arrays.setAll(totalKgPerS, hour -> totalKgPerS[hour] + Math.abs(flowKgPerS[hour]));
        }
        return IntStream.range(0, HOURS)
                .boxed()
                .flatMap(part -> IntStream.range(part * network.hours() / HOURS, (part + 1) * network.hours() / HOURS)
                        .boxed()
                        .max(Comparator.comparingDouble(hour -> totalKgPerS[hour]))
                        .stream())
                .toList();
    }
}
