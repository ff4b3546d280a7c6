package org.anergy.starter.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.anergy.starter.map.Trench;
import org.anergy.starter.map.Trenchwork;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.cycle.ChinesePostman;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The pipes in the trenches of one network, and the two junctions of each of its buildings and fields. */
final class Piping {
    /** The piece of a loop between where a building draws and where it gives back. */
    static final double BYPASS_M = 2;

    /** A pipe in a ring is sized for at least this part of the ring's largest flow, since flows spread round it. */
    private static final double RING_SHARE = 0.3;

    private final Trenchwork work;
    private final List<Tap> taps;
    private final PipeSizer sizer;
    private final DraftNames names;
    private final List<PipeSizer.DraftPipe> pipes = new ArrayList<>();
    private final Map<String, Ports> ports = new HashMap<>();
    private final Map<Integer, String> nodeNames = new HashMap<>();

    /** A building or a field at its node, with its design flow. */
    record Tap(String id, int node, double flowKgPerS, boolean field) {}

    /** Where the fluid enters and leaves it. */
    record Ports(String from, String to, double flowKgPerS) {}

    Piping(Trenchwork work, List<Tap> taps, PipeSizer sizer, DraftNames names) {
        this.work = work;
        this.taps = taps;
        this.sizer = sizer;
        this.names = names;
        taps.forEach(tap -> nodeNames.putIfAbsent(tap.node(), tap.id()));
    }

    List<PipeSizer.DraftPipe> pipes() {
        return pipes;
    }

    Ports ports(String id) {
        return Objects.requireNonNull(ports.get(id));
    }

    /** Each building's flow takes the shortest way to each field, in proportion to the fields' own flows. */
    void layTwoPipes() {
        Graph<Integer, Integer> graph = work.graph();
        double[] flowsKgPerS = new double[work.trenches().size()];
        List<Tap> fields = taps.stream().filter(Tap::field).toList();
        double allKgPerS = fields.stream().mapToDouble(Tap::flowKgPerS).sum();
        for (Tap field : fields) {
            ShortestPathAlgorithm.SingleSourcePaths<Integer, Integer> paths =
                    new DijkstraShortestPath<>(graph).getPaths(field.node());
            taps.stream()
                    .filter(tap -> !tap.field())
                    .forEach(building -> paths.getPath(building.node())
                            .getEdgeList()
                            .forEach(trench ->
                                    flowsKgPerS[trench] += building.flowKgPerS() * field.flowKgPerS() / allKgPerS));
        }
        Graph<Integer, Integer> rings = work.graph();
        rings.removeAllEdges(new BiconnectivityInspector<>(graph).getBridges());
        for (Set<Integer> ring : new ConnectivityInspector<>(rings).connectedSets()) {
            List<Integer> trenches =
                    ring.stream().flatMap(node -> rings.edgesOf(node).stream()).toList();
            double leastKgPerS = RING_SHARE
                    * trenches.stream()
                            .mapToDouble(trench -> flowsKgPerS[trench])
                            .max()
                            .orElse(0);
            trenches.forEach(trench -> flowsKgPerS[trench] = Math.max(flowsKgPerS[trench], leastKgPerS));
        }
        for (int i = 0; i < flowsKgPerS.length; i++) {
            Trench trench = work.trenches().get(i);
            for (String side : List.of("warm-", "cold-")) {
                pipes.add(sizer.pipe(
                        side + name(trench.from()), side + name(trench.to()), trench, flowsKgPerS[i], false));
            }
        }
        for (Tap tap : taps) {
            String warm = "warm-" + name(tap.node());
            String cold = "cold-" + name(tap.node());
            ports.put(tap.id(), new Ports(tap.field() ? cold : warm, tap.field() ? warm : cold, tap.flowKgPerS()));
        }
    }

    /**
     * Lays one main along the shortest round through all trenches, which goes out and back where they are no ring. A
     * dead end to a single building or field gets service pipes in place of the main.
     *
     * @return the metres of trench that the main passes twice
     */
    double layLoop(double flowKgPerS) {
        Graph<Integer, Integer> graph = work.graph();
        Map<Integer, List<Tap>> stops = taps.stream()
                .collect(Collectors.groupingBy(Tap::node, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        Map<Tap, Trench> services = new HashMap<>();
        for (Tap tap :
                taps.stream().filter(each -> graph.degreeOf(each.node()) == 1).toList()) {
            if (graph.edgeSet().size() > 1
                    && stops.getOrDefault(tap.node(), List.of()).equals(List.of(tap))) {
                Trench outwards = work.trenches()
                        .get(graph.edgesOf(tap.node()).iterator().next())
                        .leaving(tap.node());
                graph.removeVertex(tap.node());
                stops.remove(tap.node());
                stops.computeIfAbsent(outwards.to(), absent -> new ArrayList<>())
                        .add(tap);
                services.put(tap, outwards.leaving(outwards.to()));
            }
        }
        List<Trench> round = round(graph);
        List<List<Tap>> served = round.stream()
                .map(trench -> Objects.requireNonNullElse(stops.remove(trench.from()), List.<Tap>of()))
                .toList();
        List<String> arrivals = served.stream()
                .map(here ->
                        here.isEmpty() ? names.junction() : "in-" + here.get(0).id())
                .toList();
        for (int i = 0; i < round.size(); i++) {
            Trench trench = round.get(i);
            String junction = arrivals.get(i);
            for (Tap tap : served.get(i)) {
                List<Coordinate> spot =
                        List.of(trench.route().get(0), trench.route().get(0));
                pipes.add(sizer.pipe(
                        junction,
                        "out-" + tap.id(),
                        new Trench(0, 0, spot, BYPASS_M, trench.line()),
                        flowKgPerS,
                        false));
                connect(tap, junction, "out-" + tap.id(), services.get(tap));
                junction = "out-" + tap.id();
            }
            pipes.add(sizer.pipe(junction, arrivals.get((i + 1) % round.size()), trench, flowKgPerS, i == 0));
        }
        return round.stream().mapToDouble(Trench::lengthM).sum()
                - graph.edgeSet().stream().mapToDouble(graph::getEdgeWeight).sum();
    }

    private void connect(Tap tap, String in, String out, @Nullable Trench service) {
        if (service == null) {
            ports.put(tap.id(), new Ports(in, out, tap.flowKgPerS()));
            return;
        }
        Ports own = new Ports("flow-" + tap.id(), "return-" + tap.id(), tap.flowKgPerS());
        pipes.add(sizer.pipe(in, own.from(), service, tap.flowKgPerS(), false));
        pipes.add(sizer.pipe(own.to(), out, service.leaving(service.to()), tap.flowKgPerS(), false));
        ports.put(tap.id(), own);
    }

    /** The round goes the way in which most of the lines were drawn. */
    private List<Trench> round(Graph<Integer, Integer> graph) {
        GraphPath<Integer, Integer> walk = new ChinesePostman<Integer, Integer>().getCPPSolution(graph);
        List<Trench> round = new ArrayList<>();
        double asDrawnM = 0;
        int node = walk.getStartVertex();
        for (int number : walk.getEdgeList()) {
            Trench trench = work.trenches().get(number);
            asDrawnM += trench.from() == node ? trench.lengthM() : -trench.lengthM();
            round.add(trench.leaving(node));
            node = trench.leaving(node).to();
        }
        if (asDrawnM < 0) {
            Collections.reverse(round);
            round.replaceAll(trench -> trench.leaving(trench.to()));
        }
        return round;
    }

    private String name(int node) {
        return nodeNames.computeIfAbsent(node, absent -> names.junction());
    }
}
