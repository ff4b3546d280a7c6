package org.anergy.input.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.input.Spelling;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.network.Branch;
import org.anergy.network.Cluster;
import org.anergy.network.Direction;
import org.anergy.network.Edge;
import org.anergy.network.Link;
import org.anergy.network.Service;
import org.anergy.network.topology.Topology;

/**
 * Names the faults in how a network's edges are joined. A junction that is plainly mistyped is an error, and so is a
 * district's building that no flow can reach and no backup serves. Any other edge that cannot flow
 * is a warning, since a lone building, a spur for later and a pipe that is taken out all have a plan.
 */
final class TopologyCheck {
    /** Words, numbers and the humps of camel case. */
    private static final Pattern WORD =
            Pattern.compile("\\p{Lu}?[\\p{L}&&\\P{Lu}]++|\\p{Lu}+(?!\\p{Ll})|\\d++|[+']|-$");

    /** Shorter words that differ in a letter, such as NE and NW, are a way of counting and no slip of the hand. */
    private static final int SHORTEST_MISSPELT = 3;

    /** An edge as it was read, with the place for messages about it. */
    record Entry(Link link, Section section) {}

    private final List<Entry> entries;
    private final Map<String, List<Entry>> junctions = new LinkedHashMap<>();
    private final Map<String, List<String>> words = new HashMap<>();

    /** In how many names of junctions and ids of edges each word stands. */
    private final Map<String, Integer> wordCounts = new HashMap<>();

    private TopologyCheck(List<Entry> entries) {
        this.entries = entries;
        for (Entry entry : entries) {
            for (String end : List.of(entry.link().from(), entry.link().to())) {
                junctions.computeIfAbsent(end, absent -> new ArrayList<>()).add(entry);
            }
        }
        Stream.concat(
                        junctions.keySet().stream(),
                        entries.stream().map(entry -> entry.link().id()))
                .flatMap(name -> wordsOf(name).stream().distinct())
                .forEach(word -> wordCounts.merge(word, 1, Integer::sum));
    }

    /** Takes every edge, the clusters first. Their ids and junctions must have been read without fault. */
    static void run(List<Entry> entries, List<Cluster> clusters, Predicate<Cluster> needsLoop) {
        TopologyCheck check = new TopologyCheck(entries);
        if (!check.refuseMistyped()) {
            check.warnOfTwins();
            boolean passive = entries.stream().anyMatch(entry -> entry.link().passive());
            boolean shutOnPurpose =
                    entries.stream().anyMatch(entry -> entry.link().endsAtShutValve());
            check.reportStill(
                    clusters,
                    cluster -> !shutOnPurpose && (passive || needsLoop.test(cluster)) && lacksBackup(cluster));
        }
    }

    /** Of two loose ends that mean each other, the later is blamed. */
    private boolean refuseMistyped() {
        Set<String> explained = new HashSet<>();
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            for (String key : looseEnds(entry)) {
                String name = end(entry, key);
                Optional<String> meant = explained.contains(name)
                        ? Optional.empty()
                        : others(entry).stream()
                                .filter(other -> isSlip(name, other))
                                .findFirst();
                meant.ifPresent(other -> {
                    explained.add(other);
                    entry.section()
                            .refuse(
                                    key,
                                    "no other edge names that junction. Did you mean " + other + ", as "
                                            + firstUse(other) + "?");
                });
            }
        }
        return !explained.isEmpty();
    }

    /** The same words in another case or with other marks, or but for one letter of a word that is used only here. */
    private boolean isSlip(String name, String other) {
        List<String> typed = wordsOf(name);
        List<String> meant = wordsOf(other);
        if (typed.isEmpty() || typed.size() != meant.size()) {
            return false;
        }
        int[] differing = IntStream.range(0, typed.size())
                .filter(i -> !typed.get(i).equals(meant.get(i)))
                .toArray();
        if (differing.length != 1) {
            return differing.length == 0;
        }
        String word = typed.get(differing[0]);
        return word.length() >= SHORTEST_MISSPELT
                && !Character.isDigit(word.charAt(0))
                && wordCounts.getOrDefault(word, 0) == 1
                && Spelling.edits(word, meant.get(differing[0])) == 1;
    }

    private void warnOfTwins() {
        Map<List<String>, String> spelt = new HashMap<>();
        junctions.forEach((name, edges) -> {
            String twin = wordsOf(name).isEmpty() ? null : spelt.putIfAbsent(wordsOf(name), name);
            if (twin != null) {
                Entry entry = edges.get(0);
                entry.section()
                        .doubt(
                                keyOf(entry, name),
                                "which is another junction than " + twin + " " + firstUse(twin)
                                        + ". Are they meant to be one?");
            }
        });
    }

    private static boolean lacksBackup(Cluster cluster) {
        return Service.ALL.stream()
                .anyMatch(service -> cluster.networkServes(service)
                        && cluster.demand(service).kw().sum() > 0
                        && cluster.demand(service).backup().maxInputKw() == 0);
    }

    private void reportStill(List<Cluster> clusters, Predicate<Cluster> refused) {
        Topology topology = new Topology(
                entries.stream().map(entry -> new Branch(entry.link())).toList());
        Set<String> flowing = ids(topology.edgesThatCanFlow());
        if (flowing.size() == entries.size()) {
            return;
        }
        Set<String> onLoops = ids(topology.edgesOnCycles());
        List<String> blocked = entries.stream()
                .map(Entry::link)
                .filter(link -> link.direction() != Direction.EITHER)
                .map(Link::id)
                .filter(id -> onLoops.contains(id) && !flowing.contains(id))
                .toList();
        String pins = "the pinned directions leave no way round. Check direction in " + Spelling.listed(blocked) + ".";
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            boolean isCluster = i < clusters.size();
            boolean standsAlone = isCluster
                    && !clusters.get(i).usesNetwork()
                    && looseEnds(entry).size() == 2;
            if (!flowing.contains(entry.link().id())
                    && !standsAlone
                    && !entry.link().endsAtShutValve()) {
                String effect = isCluster
                        ? "no flow can reach it, so only its boiler and chillers serve it: "
                        : "nothing can flow through it: ";
                String cause = onLoops.contains(entry.link().id()) ? pins : openEnds(entry);
                List<String> loose = looseEnds(entry);
                Section section = entry.section();
                Node at = loose.isEmpty() ? section.node() : value(entry, loose.get(0));
                if (isCluster && refused.test(clusters.get(i))) {
                    section.report(at, "from", "and to lie on no loop, so no flow can reach it: " + cause);
                } else {
                    section.warn(at, effect + cause);
                }
            }
        }
    }

    private String openEnds(Entry entry) {
        List<String> loose =
                looseEnds(entry).stream().map(key -> end(entry, key)).toList();
        if (loose.isEmpty()) {
            return "it lies on no closed loop. Is a return pipe missing?";
        }
        if (loose.size() == 2) {
            return "no other edge names " + loose.get(0) + " or " + loose.get(1) + ".";
        }
        return loose.get(0) + " is a dead end, which no other edge names."
                + Spelling.suggestion(loose.get(0), others(entry));
    }

    private static Set<String> ids(List<Edge> edges) {
        return edges.stream().map(Edge::id).collect(Collectors.toSet());
    }

    /** The keys of the junctions that only this edge names. */
    private List<String> looseEnds(Entry entry) {
        return Stream.of("from", "to")
                .filter(key -> edgesAt(end(entry, key)).size() == 1)
                .toList();
    }

    private List<String> others(Entry entry) {
        return junctions.keySet().stream()
                .filter(name -> !name.equals(entry.link().from())
                        && !name.equals(entry.link().to()))
                .toList();
    }

    private String firstUse(String junction) {
        Entry entry = edgesAt(junction).get(0);
        return value(entry, keyOf(entry, junction)).location().mention();
    }

    private List<Entry> edgesAt(String junction) {
        return Objects.requireNonNull(junctions.get(junction));
    }

    private List<String> wordsOf(String name) {
        return words.computeIfAbsent(
                name,
                absent -> WORD.matcher(name)
                        .results()
                        .map(word -> word.group().toLowerCase(Locale.ROOT))
                        .toList());
    }

    private static Node value(Entry entry, String key) {
        return Objects.requireNonNull(entry.section().find(key));
    }

    private static String keyOf(Entry entry, String junction) {
        return entry.link().from().equals(junction) ? "from" : "to";
    }

    private static String end(Entry entry, String key) {
        return key.equals("from") ? entry.link().from() : entry.link().to();
    }
}
