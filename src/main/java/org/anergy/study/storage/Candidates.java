package org.anergy.study.storage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.input.network.NetworkDocument;
import org.anergy.input.network.NetworkFile;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.technology.tank.Tank;

/**
 * What could be added to a network.
 *
 * @param reference the network that each addition is made to and measured against
 * @param sizes for each site, its additions from the smallest
 * @param remarks on the sites that were left out or changed
 */
record Candidates(NetworkDocument reference, List<List<Addition>> sizes, List<String> remarks) {
    /** More sites of a kind are tried only all at once: one house of a hundred is lost in the planner's scatter. */
    private static final int MOST_SITES = 20;

    /** So many ids fit a line. */
    private static final int MOST_NAMED = 12;

    /**
     * Looks at each cluster and field in the scope.
     *
     * @throws InputException if the scope is wrong, or nothing can be added
     */
    static Candidates of(NetworkFile file, Scope scope) {
        Network network = file.network();
        requireKnownSites(network, scope);
        NetworkDocument reference = file.document();
        List<List<Addition>> sizes = new ArrayList<>();
        Map<String, List<String>> leftOut = new LinkedHashMap<>();
        List<String> open = new ArrayList<>();
        TankAdditions tanks = new TankAdditions(file, scope);
        for (Cluster cluster : within(scope, network.clusters())) {
            tanks.obstacle(cluster).ifPresent(why -> add(leftOut, why, cluster));
            if (tanks.obstacle(cluster).isEmpty()) {
                sizes.add(tanks.at(cluster));
                if (TankAdditions.isOpen(cluster)) {
                    reference = tanks.of(cluster, 0).applyTo(reference);
                    open.add(cluster.id());
                }
            }
        }
        BoreholeAdditions boreholes = new BoreholeAdditions(file.document(), scope);
        for (Field field : within(scope, network.fields())) {
            boreholes
                    .obstacle(field)
                    .ifPresentOrElse(why -> add(leftOut, why, field), () -> sizes.add(boreholes.at(field)));
        }
        List<String> remarks = new ArrayList<>();
        leftOut.forEach((why, ids) -> remarks.add("Nothing was tried at " + named(ids) + ": " + why + "."));
        if (sizes.isEmpty()) {
            throw new InputException(
                    file.document().file() + ": there is no place to add storage. " + String.join(" ", remarks));
        }
        if (!open.isEmpty()) {
            remarks.add("The tanks that were left to be sized start from their min here: " + named(open) + ".");
        }
        requireValidTank(file, scope, tanks);
        Candidates single = new Candidates(reference, sizes, remarks);
        return scope.sites().isEmpty() ? single.merged() : single;
    }

    /** With the sites of each kind as one, where there are too many to try alone. */
    private Candidates merged() {
        List<List<Addition>> tried = new ArrayList<>();
        List<String> said = new ArrayList<>(remarks);
        for (Addition.Kind kind : Addition.Kind.values()) {
            List<List<Addition>> sites = sizesOf(kind);
            if (sites.size() <= MOST_SITES) {
                tried.addAll(sites);
            } else {
                tried.add(IntStream.range(
                                0, sites.stream().mapToInt(List::size).max().orElseThrow())
                        .mapToObj(step -> Addition.merged(sites.stream()
                                .map(site -> site.get(Math.min(step, site.size() - 1)))
                                .toList()))
                        .toList());
                said.add("The " + sites.size() + " " + kind.sites
                        + " were tried all at once, and the sizes are their sums."
                        + " Name sites with --at to try them alone.");
            }
        }
        return new Candidates(reference, tried, said);
    }

    private static String named(List<String> ids) {
        return String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size())))
                + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "");
    }

    List<List<Addition>> sizesOf(Addition.Kind kind) {
        return sizes.stream().filter(site -> site.get(0).kind() == kind).toList();
    }

    private static <T extends Edge> List<T> within(Scope scope, List<T> edges) {
        return edges.stream().filter(edge -> scope.includes(edge.id())).toList();
    }

    private static void add(Map<String, List<String>> leftOut, String why, Edge site) {
        leftOut.computeIfAbsent(why, key -> new ArrayList<>()).add(site.id());
    }

    private static void requireKnownSites(Network network, Scope scope) {
        List<String> ids = Stream.<Edge>concat(network.clusters().stream(), network.fields().stream())
                .map(Edge::id)
                .toList();
        for (String site : scope.sites()) {
            if (!ids.contains(site)) {
                throw new InputException(
                        "--at " + site + ": no cluster or field has that id. The ids are " + named(ids) + ".");
            }
        }
    }

    /** A mistake in the new tank would fail every case, one by one. */
    private static void requireValidTank(NetworkFile file, Scope scope, TankAdditions tanks) {
        if (scope.newTank().isEmpty()) {
            return;
        }
        Cluster bare = within(scope, file.network().clusters()).stream()
                .filter(cluster -> cluster.find(Tank.class) == null
                        && tanks.obstacle(cluster).isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "--tank describes a new tank, but no cluster gets one. Change a cluster's own with --set."));
        try {
            tanks.of(bare, 0).applyTo(file.document()).open();
        } catch (InputException e) {
            throw new InputException("--tank does not give a valid tank.\n" + e.getMessage());
        }
    }
}
