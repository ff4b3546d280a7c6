package org.anergy.planning.controls;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.anergy.network.Direction;
import org.anergy.network.Edge;
import org.anergy.network.Link;
import org.anergy.network.PressureDrop;
import org.anergy.network.topology.Topology;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.planning.hydraulics.FollowingEdges;
import org.anergy.planning.unit.Places;

/**
 * The network as the search sees it. Its edges are {@link EdgeGroup}s, and its junctions the nodes that following edges
 * leave. Flows that balance here can be completed to flows that balance everywhere. Nothing changes it.
 */
public final class ControlGraph {
    public final EdgeGraph whole;
    public final FollowingEdges following;
    public final EdgeGroup[] groups;
    /** The groups of clusters come first, then those of fields and of sources. */
    public final int clusters;

    public final int fields;
    public final int stations;
    public final int junctions;
    public final int[] from;
    public final int[] to;
    public final int[][] edgesAt;
    public final int[] minSteps;
    public final int[] maxSteps;
    /** A basis of cycles. The first edge of each is in no other. */
    public final int[][] cycleEdges;

    public final int[][] cycleSigns;
    /** By edge of the whole network, the range of its flow in steps. */
    public final int[] leastFlows;

    public final int[] mostFlows;
    /** For each group, 1 or -1: the way in which it flows when the network heats its buildings in the ordinary way. */
    public final int[] usualHeadings;

    public final boolean needsMainPump;
    /** By place, whether each mode is the station's heating run backwards. */
    private final boolean[][] displacesHeating;

    /**
     * A graph whose edges flow as their own {@code direction} allows. Unless they may share, all stations have their
     * own control.
     */
    public ControlGraph(EdgeGraph whole, boolean mayShare) {
        this.whole = whole;
        ControlLayout layout = new ControlLayout(whole, mayShare);
        following = new FollowingEdges(whole, layout.follows);
        groups = layout.groups.toArray(EdgeGroup[]::new);
        clusters = groupsBefore(whole.clusters);
        fields = groupsBefore(whole.clusters + whole.fields) - clusters;
        stations = groupsBefore(whole.stations);
        int[] nodes = IntStream.range(0, whole.junctions)
                .map(layout::node)
                .distinct()
                .sorted()
                .toArray();
        junctions = nodes.length;
        from = ends(nodes, layout, 1);
        to = ends(nodes, layout, -1);
        edgesAt = EdgeGraph.edgesAt(junctions, from, to);
        List<Topology.Cycle> cycles = new Topology(
                        IntStream.range(0, groups.length).mapToObj(this::asEdge).toList())
                .cycleBasis();
        cycleEdges = cycles.stream().map(cycle -> toArray(cycle.edges())).toArray(int[][]::new);
        cycleSigns = cycles.stream().map(cycle -> toArray(cycle.signs())).toArray(int[][]::new);
        leastFlows = flowLimits(Direction.FORWARD, -1);
        mostFlows = flowLimits(Direction.REVERSE, 1);
        minSteps = new int[groups.length];
        maxSteps = new int[groups.length];
        Arrays.stream(cycleEdges).flatMapToInt(Arrays::stream).distinct().forEach(this::open);
        usualHeadings = Arrays.stream(groups)
                .mapToInt(group -> group.signs()[0] * layout.usualHeading(group.edges()[0]))
                .toArray();
        needsMainPump = layout.needsMainPump();
        displacesHeating = displacements();
    }

    private ControlGraph(ControlGraph free) {
        whole = free.whole;
        following = free.following;
        groups = free.groups;
        clusters = free.clusters;
        fields = free.fields;
        stations = free.stations;
        junctions = free.junctions;
        from = free.from;
        to = free.to;
        edgesAt = free.edgesAt;
        cycleEdges = free.cycleEdges;
        cycleSigns = free.cycleSigns;
        usualHeadings = free.usualHeadings;
        needsMainPump = free.needsMainPump;
        displacesHeating = free.displacesHeating;
        minSteps = free.minSteps.clone();
        maxSteps = free.maxSteps.clone();
        leastFlows = free.leastFlows.clone();
        mostFlows = free.mostFlows.clone();
    }

    /** This graph with each group that could turn held to its heading, 1 or -1. */
    public ControlGraph pinned(int[] headings) {
        ControlGraph pinned = new ControlGraph(this);
        for (int edge = 0; edge < groups.length; edge++) {
            if (canTurn(edge)) {
                (headings[edge] > 0 ? pinned.minSteps : pinned.maxSteps)[edge] = 0;
            }
        }
        return pinned;
    }
    /**
     * This graph with each following edge that could turn held to the sign of a flow, given by edge of the whole
     * network.
     */
    public ControlGraph withFollowersPinned(double[] flows) {
        ControlGraph pinned = new ControlGraph(this);
        for (int edge : following.edges) {
            if (leastFlows[edge] < 0 && mostFlows[edge] > 0) {
                (flows[edge] >= 0 ? pinned.leastFlows : pinned.mostFlows)[edge] = 0;
            }
        }
        return pinned;
    }
    /** Whether every edge has a control of its own, and every station is a cluster or a field. */
    public boolean isPlain() {
        return following.edges.length == 0 && clusters + fields == whole.stations;
    }
    /** The places of all groups of stations, numbered by {@link Places#index}. */
    public int places() {
        return stations * Places.PER_STATION;
    }

    public int modes(int place) {
        return displacesHeating[place].length;
    }

    public boolean displacesHeating(int place, int mode) {
        return displacesHeating[place][mode];
    }
    /** The same place in one of the group's stations, numbered over the whole network. */
    public int placeOf(int place, int member) {
        return groups[Places.station(place)].edges()[member] * Places.PER_STATION + place % Places.PER_STATION;
    }

    public boolean isField(int edge) {
        return edge >= clusters && edge < clusters + fields;
    }

    public int members(int edge) {
        return groups[edge].edges().length;
    }
    /** Whether fluid may pass the group: it follows, or it lies on a cycle and has room for a step of flow. */
    public boolean canFlow(int edge) {
        return groups[edge].follows() || minSteps[edge] < maxSteps[edge];
    }
    /** Whether the group may flow either way. */
    public boolean canTurn(int edge) {
        return minSteps[edge] < 0 && maxSteps[edge] > 0;
    }
    /** The given heading, or the other if the group may flow only that way. */
    public int allowedHeading(int edge, int heading) {
        return minSteps[edge] < 0 && (heading < 0 || maxSteps[edge] == 0) ? -1 : 1;
    }
    /** Whether two groups meet at a node. A group meets itself. */
    public boolean touch(int edge, int other) {
        return from[edge] == from[other] || from[edge] == to[other] || to[edge] == from[other] || to[edge] == to[other];
    }
    /** Adds a flow round a basic cycle. */
    public void push(int[] steps, int cycle, int change) {
        for (int k = 0; k < cycleEdges[cycle].length; k++) {
            steps[cycleEdges[cycle][k]] += cycleSigns[cycle][k] * change;
        }
    }
    /** Balanced flows that give the head of each basic cycle so many steps. */
    public int[] balanced(IntUnaryOperator stepsOfHead) {
        int[] steps = new int[groups.length];
        for (int cycle = 0; cycle < cycleEdges.length; cycle++) {
            int head = cycleEdges[cycle][0];
            push(steps, cycle, groups[head].follows() ? 0 : stepsOfHead.applyAsInt(head));
        }
        return steps;
    }
    /** A group's flow in whole steps, from a flow in kg/s for each edge of the whole network. */
    public int stepsOf(int edge, IntToDoubleFunction flowKgPerS) {
        EdgeGroup group = groups[edge];
        return (int) Math.round(IntStream.range(0, members(edge))
                        .mapToDouble(member -> group.signs()[member] * flowKgPerS.applyAsDouble(group.edges()[member]))
                        .sum()
                / whole.stepKgPerS);
    }

    public boolean allows(int[] steps) {
        for (int edge = 0; edge < steps.length; edge++) {
            if (steps[edge] < minSteps[edge] || steps[edge] > maxSteps[edge]) {
                return false;
            }
        }
        return true;
    }

    public int mostSteps(int edge) {
        return Math.max(maxSteps[edge], -minSteps[edge]);
    }

    public int upstream(int edge, int heading) {
        return heading >= 0 ? from[edge] : to[edge];
    }

    public int downstream(int edge, int heading) {
        return heading >= 0 ? to[edge] : from[edge];
    }

    public int across(int edge, int junction) {
        return from[edge] + to[edge] - junction;
    }

    private int groupsBefore(int edge) {
        return (int)
                Arrays.stream(groups).filter(group -> group.edges()[0] < edge).count();
    }
    /** The node at each group's start (heading 1) or end (heading -1). */
    private int[] ends(int[] nodes, ControlLayout layout, int heading) {
        return Arrays.stream(groups)
                .mapToInt(group -> Arrays.binarySearch(
                        nodes, layout.node((group.signs()[0] == heading ? whole.from : whole.to)[group.edges()[0]])))
                .toArray();
    }
    /** A stand-in of the group's kind between its nodes, for finding cycles. */
    private Edge asEdge(int edge) {
        return whole.edges[groups[edge].edges()[0]].withLink(
                new Link("e" + edge, "n" + from[edge], "n" + to[edge], 0, Direction.EITHER, PressureDrop.NONE));
    }

    private int[] flowLimits(Direction barring, int sign) {
        return IntStream.range(0, whole.edges.length)
                .map(edge -> whole.edges[edge].link().direction() == barring ? 0 : sign * whole.capacitySteps(edge))
                .toArray();
    }

    private void open(int edge) {
        EdgeGroup group = groups[edge];
        for (int member = 0; member < members(edge) && !group.follows(); member++) {
            int own = group.edges()[member];
            boolean along = group.signs()[member] > 0;
            minSteps[edge] = (int) Math.max(
                    -Integer.MAX_VALUE / 16, (long) minSteps[edge] + (along ? leastFlows[own] : -mostFlows[own]));
            maxSteps[edge] = (int) Math.min(
                    Integer.MAX_VALUE / 16, (long) maxSteps[edge] + (along ? mostFlows[own] : -leastFlows[own]));
        }
    }

    private boolean[][] displacements() {
        Places places = new Places(whole.network);
        return Arrays.stream(groups, 0, stations)
                .flatMap(group -> places.of(whole.edges[group.edges()[0]]).stream())
                .map(units -> {
                    boolean[] displaces = new boolean[units.size()];
                    for (int mode = 0; mode < displaces.length; mode++) {
                        displaces[mode] = units.get(mode).displacesHeating();
                    }
                    return displaces;
                })
                .toArray(boolean[][]::new);
    }

    private static int[] toArray(List<Integer> values) {
        return values.stream().mapToInt(Integer::intValue).toArray();
    }
}
