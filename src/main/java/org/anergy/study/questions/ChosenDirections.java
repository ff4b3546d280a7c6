package org.anergy.study.questions;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.anergy.network.Direction;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.topology.Configuration;
import org.anergy.network.topology.Topology;
import org.anergy.schedule.Schedule;

/** The directions that a plan with yearly directions took. */
final class ChosenDirections {
    /** Ids that YAML reads back as they are without quotes. */
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null|true|false)$)[A-Za-z][\\w.-]*");

    private final Network network;

    /** Those that can flow and are not passive. Each is pinned as it ran, and is left free if it never did. */
    private final List<Edge> edges;

    ChosenDirections(Network network, Schedule schedule) {
        this.network = network;
        edges = new Topology(network)
                .edgesThatCanFlow().stream()
                        .filter(edge -> !edge.link().passive())
                        .map(edge -> edge.withLink(edge.link().withDirection(direction(schedule.flowKgPerS(edge)))))
                        .toList();
    }

    private static Direction direction(double[] flowKgPerS) {
        double net = Arrays.stream(flowKgPerS).sum();
        return net > 0 ? Direction.FORWARD : net < 0 ? Direction.REVERSE : Direction.EITHER;
    }

    int edgeCount() {
        return edges.size();
    }

    /** The path in which the same clusters and fields feed each other. */
    Optional<Configuration> among(List<Configuration> paths) {
        if (network.edges().stream().anyMatch(edge -> edge.link().passive())) {
            return paths.stream()
                    .filter(path -> edges.stream()
                            .allMatch(edge -> runs(Direction.EITHER)
                                    .or(runs(path.direction(edge)))
                                    .test(edge)))
                    .findFirst();
        }
        Feeds own = Feeds.of(
                edges.stream().filter(Predicate.not(runs(Direction.EITHER))).toList());
        return paths.stream()
                .filter(path -> Feeds.of(path.flowing(network)).equals(own))
                .findFirst();
    }

    /** As an entry in a YAML file of configurations. */
    String asEntry() {
        List<String> lines = new ArrayList<>(List.of("  - id: chosen", "    directions: yearly"));
        list("forward", Direction.FORWARD).ifPresent(lines::add);
        list("reverse", Direction.REVERSE).ifPresent(lines::add);
        list("closed", Direction.EITHER).ifPresent(lines::add);
        return String.join("\n", lines);
    }

    private Optional<String> list(String key, Direction direction) {
        String ids = edges.stream()
                .filter(runs(direction))
                .map(Edge::id)
                .map(id ->
                        PLAIN.matcher(id).matches() ? id : TextNode.valueOf(id).toString())
                .collect(Collectors.joining(", "));
        return ids.isEmpty() ? Optional.empty() : Optional.of("    " + key + ": [" + ids + "]");
    }

    private static Predicate<Edge> runs(Direction direction) {
        return edge -> edge.link().direction() == direction;
    }
}
