package org.anergy.input.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.input.Spelling;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.network.Branch;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.topology.Circuits;
import org.anergy.network.topology.Configuration;
import org.anergy.network.topology.Topology;
import org.jspecify.annotations.Nullable;

/** Reads one entry of a {@link ConfigurationFile}. */
final class ConfigurationReader {
    private static final String GROUPS = "groups";
    private static final String RULE = "directions";
    private static final Map<String, DirectionRule> RULES =
            Map.of("hourly", DirectionRule.HOURLY, "yearly", DirectionRule.YEARLY);

    private final Section entry;
    private final Network network;
    private final Map<String, Edge> edges = new LinkedHashMap<>();

    /** The key under which each edge was pinned or closed. */
    private final Map<String, String> settings = new HashMap<>();

    private final Map<String, Direction> pins = new HashMap<>();
    private final Set<String> closed = new LinkedHashSet<>();

    /** What was asked for, which describes a configuration that has no description. */
    private final List<String> clauses = new ArrayList<>();

    private boolean sound = true;

    /** An edge, and where it was named. */
    private record Mention(Edge edge, Node at) {}

    ConfigurationReader(Section entry, Network network) {
        this.entry = entry;
        this.network = network;
        network.edges().forEach(edge -> edges.put(edge.id(), edge));
    }

    Configuration read() {
        String name = entry.find("id") instanceof Node.Numeral number ? number.shown() : entry.text("id");
        DirectionRule rule = rule();
        pin("forward", Direction.FORWARD);
        pin("reverse", Direction.REVERSE);
        set("closed").forEach(mention -> closed.add(mention.edge().id()));
        List<List<Mention>> groups = groups();
        if (sound && !groups.isEmpty()) {
            separate(groups);
        }
        clauses.add(rule == DirectionRule.HOURLY ? "hourly directions" : "yearly directions");
        String description = entry.has("description") ? entry.text("description") : String.join("; ", clauses);
        Configuration configuration =
                new Configuration(name.strip(), description.strip().replaceAll("\\s+", " "), rule, pins, closed);
        if (sound) {
            warnOfStill(configuration);
        }
        return configuration;
    }

    private DirectionRule rule() {
        if (entry.find(RULE) instanceof Node.Mapping) {
            entry.refuse(RULE, "it must be hourly or yearly. List single edges under forward, reverse and closed.");
            return network.directions();
        }
        return entry.choice(RULE, RULES, network.directions());
    }

    private void pin(String key, Direction direction) {
        for (Mention mention : set(key)) {
            Direction own = mention.edge().link().direction();
            if (mention.edge().link().passive() && own != direction) {
                refuse(
                        mention.at(),
                        key,
                        "but that edge is passive: it has no pump or valve to set its direction."
                                + " Pin the edges that drive it.");
            } else if (own != Direction.EITHER && own != direction) {
                refuse(mention.at(), key, "but the network pins it the other way. Take that pin away first.");
            }
            pins.put(mention.edge().id(), direction);
        }
    }

    /** The edges under a key, none of which may stand under another. */
    private List<Mention> set(String key) {
        List<Mention> mentions = mentions(entry.find(key), key);
        for (Mention mention : mentions) {
            String earlier = settings.putIfAbsent(mention.edge().id(), key);
            if (earlier != null && !earlier.equals(key)) {
                refuse(mention.at(), key, "but so does " + earlier + ". Keep one.");
            }
        }
        if (!mentions.isEmpty()) {
            clauses.add(ids(mentions, ", ") + " " + key);
        }
        return mentions;
    }

    private List<List<Mention>> groups() {
        Node value = entry.find(GROUPS);
        if (value == null || value.isNull()) {
            return List.of();
        }
        if (!(value instanceof Node.Sequence list)
                || !list.items().stream().allMatch(Node.Sequence.class::isInstance)) {
            entry.refuse(GROUPS, "each group must be a list of its own, as in [[A, B, field-1], [C, field-2]].");
            return List.of();
        }
        List<List<Mention>> groups = list.items().stream()
                .map(group -> mentions(group, GROUPS))
                .filter(group -> !group.isEmpty())
                .toList();
        Set<String> grouped = new LinkedHashSet<>();
        for (Mention member : groups.stream().flatMap(List::stream).toList()) {
            if (member.edge() instanceof Branch) {
                refuse(member.at(), GROUPS, "but that is a branch. A group has clusters, fields and sources only.");
            } else if (closed.contains(member.edge().id())) {
                refuse(member.at(), GROUPS, "but so does closed. Keep one.");
            } else if (!grouped.add(member.edge().id())) {
                refuse(member.at(), GROUPS, "but it did so before. Each belongs to one group.");
            }
        }
        clauses.addAll(0, groups.stream().map(group -> ids(group, " + ")).toList());
        return groups;
    }

    /** Closes the branches between the groups. The clusters and fields of no group stay together. */
    private void separate(List<List<Mention>> groups) {
        List<List<Edge>> members = new ArrayList<>();
        groups.forEach(group -> members.add(group.stream().map(Mention::edge).toList()));
        Set<String> grouped =
                members.stream().flatMap(List::stream).map(Edge::id).collect(Collectors.toSet());
        members.add(openStations().filter(edge -> !grouped.contains(edge.id())).toList());
        for (int group = 0; group < groups.size(); group++) {
            List<Edge> later = members.subList(group + 1, members.size()).stream()
                    .flatMap(List::stream)
                    .toList();
            groups.get(group).forEach(member -> refuseSharedJunction(member, later));
        }
        if (sound) {
            closed.addAll(Circuits.branchesBetween(members, network, closed));
            List<List<Edge>> islands = new Topology(edges.values().stream()
                            .filter(edge -> !closed.contains(edge.id()))
                            .toList())
                    .islands();
            groups.forEach(group -> refuseIfApart(group, islands));
        }
    }

    private void refuseSharedJunction(Mention member, List<Edge> outsiders) {
        for (Edge other : outsiders) {
            for (String junction : List.of(other.link().from(), other.link().to())) {
                if (junction.equals(member.edge().link().from())
                        || junction.equals(member.edge().link().to())) {
                    refuse(
                            member.at(),
                            GROUPS,
                            "but it shares the junction " + junction + " with " + other.id()
                                    + ", so no branch can part them. Put both in one group, or close one.");
                    return;
                }
            }
        }
    }

    private void refuseIfApart(List<Mention> group, List<List<Edge>> islands) {
        Edge first = group.get(0).edge();
        for (Mention member : group) {
            if (islands.stream().anyMatch(island -> island.contains(first) && !island.contains(member.edge()))) {
                refuse(
                        member.at(),
                        GROUPS,
                        "but no open pipes lead from it to " + first.id()
                                + " without passing a cluster, a field or a pipe of another group.");
            }
        }
    }

    private void warnOfStill(Configuration configuration) {
        Set<String> flowing =
                configuration.flowing(network).stream().map(Edge::id).collect(Collectors.toSet());
        Set<String> before =
                new Topology(network).edgesThatCanFlow().stream().map(Edge::id).collect(Collectors.toSet());
        List<String> still = openStations()
                .map(Edge::id)
                .filter(before::contains)
                .filter(id -> !flowing.contains(id))
                .toList();
        if (!still.isEmpty()) {
            entry.warn(
                    entry.node(),
                    "nothing can flow through " + Spelling.listed(still)
                            + ", for the pinned and closed edges leave no way round.");
        }
    }

    private Stream<Edge> openStations() {
        return edges.values().stream().filter(edge -> !(edge instanceof Branch) && !closed.contains(edge.id()));
    }

    /** The edges of a list of ids, or of a single id. */
    private List<Mention> mentions(@Nullable Node value, String key) {
        if (value == null || value.isNull()) {
            return List.of();
        }
        List<Mention> mentions = new ArrayList<>();
        for (Node item : value instanceof Node.Sequence list ? list.items() : List.of(value)) {
            String id = item instanceof Node.Text text ? Spelling.composed(text.value()) : item.shown();
            if (item instanceof Node.Mapping || item instanceof Node.Sequence) {
                refuse(item, key, "but only the ids of edges belong there, as in [A, B].");
            } else if (edges.containsKey(id)) {
                mentions.add(new Mention(Objects.requireNonNull(edges.get(id)), item));
            } else {
                refuse(item, key, "but the network has no edge with that id." + fixForUnknown(id));
            }
        }
        return mentions;
    }

    private String fixForUnknown(String id) {
        if (id.contains(",")) {
            return " Put a list in [ ].";
        }
        if (network.junctions().contains(id)) {
            return " It is a junction.";
        }
        String suggestion = Spelling.suggestion(id, edges.keySet());
        return suggestion.isEmpty() ? " The ids are " + Spelling.listed(edges.keySet()) + "." : suggestion;
    }

    private void refuse(Node at, String key, String objection) {
        sound = false;
        entry.report(at, key, "names " + at.shown() + ", " + objection);
    }

    private static String ids(List<Mention> mentions, String separator) {
        return mentions.stream().map(mention -> mention.edge().id()).collect(Collectors.joining(separator));
    }
}
