package org.anergy.input.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anergy.input.Location;
import org.anergy.input.Range;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.network.Cluster;
import org.anergy.network.Direction;
import org.anergy.network.Link;
import org.anergy.network.Network;
import org.anergy.network.PressureDrop;
import org.jspecify.annotations.Nullable;

/** Reads the keys that every edge has, and keeps the edges' ids apart. */
public final class LinkReader {
    private static final Map<String, Direction> DIRECTIONS =
            Map.of("forward", Direction.FORWARD, "reverse", Direction.REVERSE);

    static final String RATED_DROP = "pressureDropKpaAtMaxFlow";

    /** From a capillary to a tunnel; the limit catches a value in mm. */
    public static final Range DIAMETER = Range.between(0.002, 5, "m");

    private static final String PASSIVE = "passive";

    private final List<Declaration> declarations;
    private final Map<String, Location> ids = new HashMap<>();
    private final List<TopologyCheck.Entry> entries = new ArrayList<>();
    private boolean wellNamed = true;

    LinkReader(List<Declaration> declarations) {
        this.declarations = declarations;
    }

    /** Those read so far, but for lone buildings. */
    List<Link> all() {
        return joined().stream().map(TopologyCheck.Entry::link).toList();
    }

    /** Every edge read so far, with its keys. */
    List<TopologyCheck.Entry> entries() {
        return List.copyOf(entries);
    }

    private List<TopologyCheck.Entry> joined() {
        return entries.stream().filter(entry -> !isLone(entry.link())).toList();
    }

    private static boolean isLone(Link link) {
        return link.maxFlowKgPerS() == 0;
    }

    /** Checks how the edges are joined, unless a fault in their names would show again as a loose end. */
    void checkTopology(List<Cluster> clusters) {
        if (wellNamed) {
            TopologyCheck.run(
                    joined(),
                    clusters.stream().filter(cluster -> !isLone(cluster.link())).toList(),
                    cluster -> declarations.stream().anyMatch(technology -> technology.needsLoop(cluster)));
        }
    }

    /** Takes a network that was read from these edges without fault. */
    void warnOfUnitSlips(Network network) {
        for (int index = 0; index < entries.size(); index++) {
            Section section = entries.get(index).section();
            Link link = entries.get(index).link();
            UnitWarnings.checkLink(section, link);
            if (index < network.clusters().size()) {
                UnitWarnings.checkCluster(section, network.clusters().get(index), network.fluid(), declarations);
            } else if (index < network.clusters().size() + network.fields().size()) {
                UnitWarnings.checkField(section, link);
            }
        }
    }

    Link read(Section edge) {
        return read(edge, null);
    }

    /** A lone building is a shut edge between two junctions of its own. It may inherit keys that it ignores. */
    Link readCluster(Section cluster) {
        if (!ClusterReader.standsAlone(cluster, declarations)) {
            return read(cluster);
        }
        String id = id(cluster);
        cluster.number("maxFlowKgPerS", Range.POSITIVE, 0);
        cluster.choice("direction", DIRECTIONS, Direction.EITHER);
        cluster.number(RATED_DROP, Range.NOT_NEGATIVE, 0);
        isPassive(cluster);
        Link link = new Link(id, id + " (in)", id + " (out)", 0, Direction.EITHER, PressureDrop.NONE);
        entries.add(new TopologyCheck.Entry(link, cluster));
        return link;
    }

    private static boolean isPassive(Section edge) {
        Node value = edge.find(PASSIVE);
        if (value instanceof Node.Literal && !value.isNull()) {
            return value.shown().equals("true");
        }
        edge.refuse(PASSIVE, "it must be true or false, without quotes.");
        return false;
    }

    /** A horizontal loop has the friction of its own pipe, and so have boreholes with a build. */
    private static void requirePressureDrop(Section edge, @Nullable PressureDrop pipe, double dropKpa) {
        boolean none = pipe instanceof PressureDrop.Pipe sized ? sized.lengthM() == 0 : dropKpa == 0;
        if (none && edge.node().get(LoopLayout.KEY) == null && edge.node().get(BuildReader.KEY) == null) {
            edge.refuse(
                    PASSIVE,
                    "the edge has no pressure drop from which its flow could follow. Give " + RATED_DROP
                            + " above 0 or, for a branch, lengthM and diameterM.");
        }
    }

    private String id(Section edge) {
        String id = name(edge, "id");
        Location earlier = ids.putIfAbsent(id, edge.node().location());
        if (earlier != null && !id.isEmpty()) {
            edge.refuse("id", "the edge " + earlier.mention() + " has that id too. Rename one.");
        }
        wellNamed &= earlier == null;
        return id;
    }

    /** Takes the friction of its pipe, or null if it has none. */
    Link read(Section edge, @Nullable PressureDrop pipe) {
        String id = id(edge);
        String from = name(edge, "from");
        String to = name(edge, "to");
        if (from.equals(to) && !to.isEmpty()) {
            edge.refuse("to", "so is from. An edge joins two different junctions; close a loop with a branch.");
        }
        double maxFlowKgPerS = edge.number("maxFlowKgPerS", Range.POSITIVE);
        Direction direction = edge.choice("direction", DIRECTIONS, Direction.EITHER);
        double dropKpa = edge.number(RATED_DROP, Range.NOT_NEGATIVE, 0);
        PressureDrop drop = dropKpa > 0 ? new PressureDrop.Quadratic(dropKpa, maxFlowKgPerS) : PressureDrop.NONE;
        boolean passive = isPassive(edge);
        if (passive) {
            requirePressureDrop(edge, pipe, dropKpa);
        }
        Link link = new Link(id, from, to, maxFlowKgPerS, direction, pipe != null ? pipe : drop, passive);
        entries.add(new TopologyCheck.Entry(link, edge));
        wellNamed &= !from.equals(to);
        return link;
    }

    /** Names head the columns of result files, where two that differ only by an outer space would be one. */
    private String name(Section edge, String key) {
        String name = edge.text(key);
        if (!name.equals(name.strip())) {
            edge.refuse(key, "a name must not begin or end with a space.");
        }
        wellNamed &= !name.isEmpty() && name.equals(name.strip());
        return name;
    }
}
