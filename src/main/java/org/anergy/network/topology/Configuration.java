package org.anergy.network.topology;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.Edge;
import org.anergy.network.Network;

/**
 * One way of running a network's pipes, on top of the directions that the network pins itself.
 *
 * @param description what it means, in a line
 * @param rule how often an edge that is not pinned may turn
 * @param pins forward or reverse, by the edge's id
 * @param closed the ids of the edges that carry nothing
 */
public record Configuration(
        String name, String description, DirectionRule rule, Map<String, Direction> pins, Set<String> closed) {

    public Configuration {
        pins = Map.copyOf(pins);
        closed = Set.copyOf(closed);
    }

    public Direction direction(Edge edge) {
        return pins.getOrDefault(edge.id(), edge.link().direction());
    }

    /** The edges through which fluid can still circulate, with their pins. */
    public List<Edge> flowing(Network network) {
        return new Topology(network.edges().stream()
                        .filter(edge -> !closed.contains(edge.id()))
                        .map(edge -> edge.withLink(edge.link().withDirection(direction(edge))))
                        .toList())
                .edgesThatCanFlow();
    }

    /** Whether every plan of this configuration is a plan of the other too. */
    public boolean isWithin(Configuration other, Network network) {
        Set<String> open = other.flowing(network).stream().map(Edge::id).collect(Collectors.toSet());
        boolean turnsMoreOften = rule == DirectionRule.HOURLY && other.rule == DirectionRule.YEARLY;
        return flowing(network).stream().allMatch(edge -> {
            Direction own = edge.link().direction();
            return open.contains(edge.id())
                    && other.pins.getOrDefault(edge.id(), own) == own
                    && !(turnsMoreOften && own == Direction.EITHER);
        });
    }
}
