package org.anergy.study.questions;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.anergy.input.network.NetworkDocument;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Link;
import org.anergy.network.Network;
import org.anergy.network.Source;
import org.anergy.network.topology.Configuration;

/**
 * Writes a configuration into a network's document, in the keys that every network file has.
 *
 * <p>A closed edge is not taken out, but ends at a junction of its own, as at a shut valve. So it still counts as
 * built, a closed cluster keeps its demand, and the plan has every column that a plan of the open network has.
 */
final class ConfiguredNetwork {
    private ConfiguredNetwork() {}

    static NetworkDocument of(NetworkDocument document, Network network, Configuration configuration) {
        NetworkDocument changed = document.with("directions", word(configuration.rule()));
        Map<String, Integer> edgesAt = new HashMap<>();
        network.edges().stream()
                .map(Edge::link)
                .forEach(link -> List.of(link.from(), link.to()).forEach(end -> edgesAt.merge(end, 1, Integer::sum)));
        for (Edge edge : network.edges()) {
            Link link = edge.link();
            if (configuration.direction(edge) != link.direction()) {
                changed = changed.with(path(edge, "direction"), word(configuration.direction(edge)));
            }
            boolean deadEnd = edgesAt.getOrDefault(link.from(), 0) < 2 || edgesAt.getOrDefault(link.to(), 0) < 2;
            if (configuration.closed().contains(edge.id()) && !deadEnd) {
                String valve = link.shutValve();
                while (edgesAt.putIfAbsent(valve, 1) != null) {
                    valve += "'";
                }
                edgesAt.merge(link.to(), -1, Integer::sum);
                changed = changed.with(path(edge, "to"), TextNode.valueOf(valve).toString());
            }
        }
        return changed;
    }

    private static String path(Edge edge, String key) {
        String list = edge instanceof Cluster
                ? "clusters"
                : edge instanceof Field ? "fields" : edge instanceof Source ? "sources" : "branches";
        return list + "." + edge.id() + "." + key;
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
