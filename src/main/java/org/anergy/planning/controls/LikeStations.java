package org.anergy.planning.controls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Service;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.planning.unit.Places;
import org.anergy.solver.Matrices;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.JDKRandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/** Splits sets of stations until each holds stations that want much the same in the same hours. */
final class LikeStations {
    /** The year is described by so many seasons, each by so many parts of the day. */
    private static final int SEASONS = 6;

    private static final int PARTS_OF_DAY = 4;
    private static final int DAY_HOURS = 24;
    /** A set is left whole when its profiles, each of length 1, lie this near their mean. Houses of one kind do. */
    private static final double ALIKE = 0.15;
    /** Fields are unlike when their lengths differ by about a tenth. */
    private static final double PER_LOG_LENGTH = 3;

    /**
     * A unit with a minimum load switches at a threshold, so its station is unlike another at a difference so many
     * times smaller.
     */
    private static final double FINER_WITH_MINIMUM_LOAD = 10;

    private static final int ITERATIONS = 10;
    private final EdgeGraph graph;
    private final Places places;
    /** A station, as the clustering sees it. */
    private static final class Profile implements Clusterable {
        private final int edge;
        private final double size;
        private final double[] shape;

        Profile(int edge, double size, double[] shape) {
            this.edge = edge;
            this.size = size;
            this.shape = shape;
        }

        @Override
        public double[] getPoint() {
            return shape;
        }
    }

    LikeStations(EdgeGraph graph, Places places) {
        this.graph = graph;
        this.places = places;
    }
    /** Halves the most mixed set by k-means, until there are so many or all are alike. The order follows the edges'. */
    List<List<Integer>> split(Collection<List<Integer>> sets, int most) {
        List<List<Profile>> groups = sets.stream()
                .map(set -> set.parallelStream().map(this::profile).toList())
                .collect(Collectors.toCollection(ArrayList::new));
        while (!groups.isEmpty() && groups.size() < most) {
            List<Profile> mixed = Collections.max(groups, Comparator.comparingDouble(LikeStations::scatter));
            if (scatter(mixed) == 0) {
                break;
            }
            groups.remove(mixed);
            new KMeansPlusPlusClusterer<Profile>(2, ITERATIONS, new EuclideanDistance(), new JDKRandomGenerator(1))
                    .cluster(mixed)
                    .forEach(half -> groups.add(half.getPoints()));
        }
        return groups.stream()
                .filter(group -> !group.isEmpty())
                .map(group ->
                        group.stream().map(profile -> profile.edge).sorted().toList())
                .sorted(Comparator.comparing(group -> group.get(0)))
                .toList();
    }
    /** The squared distances from the mean, weighted by size; 0 for a set that is alike. */
    private static double scatter(List<Profile> group) {
        double size = group.stream().mapToDouble(profile -> profile.size).sum();
        if (size == 0) {
            return 0;
        }
        double[] mean = new double[group.get(0).shape.length];
        group.forEach(profile -> Matrices.addMultiple(mean, profile.size / size, profile.shape, mean.length));
        double scatter = group.stream()
                .mapToDouble(profile -> profile.size * Math.pow(MathArrays.distance(profile.shape, mean), 2))
                .sum();
        return scatter > size * ALIKE * ALIKE ? scatter : 0;
    }

    private Profile profile(int edge) {
        Edge station = graph.edges[edge];
        if (station instanceof Field field) {
            return new Profile(
                    edge, field.activeLengthM(), new double[] {PER_LOG_LENGTH * Math.log(field.activeLengthM())});
        }
        List<IntToDoubleFunction> series = new ArrayList<>();
        if (station instanceof Cluster cluster) {
            Service.ALL.forEach(service -> series.add(cluster.demand(service).kw()::at));
        } else {
            places.of(station)
                    .get(0)
                    .forEach(unit -> series.add(hour -> {
                        unit.moveTo(hour);
                        return unit.mostKw(0);
                    }));
        }
        int hours = graph.network.hours();
        double[] kwh = new double[series.size() * SEASONS * PARTS_OF_DAY];
        for (int index = 0; index < series.size(); index++) {
            for (int hour = 0; hour < hours; hour++) {
                kwh[
                                (index * SEASONS + hour * SEASONS / hours) * PARTS_OF_DAY
                                        + hour % DAY_HOURS * PARTS_OF_DAY / DAY_HOURS] +=
                        series.get(index).applyAsDouble(hour);
            }
        }
        double size = Arrays.stream(kwh).sum();
        double scale = places.of(station).stream().flatMap(List::stream).anyMatch(unit -> unit.leastKw() > 0)
                ? FINER_WITH_MINIMUM_LOAD
                : 1;
        return new Profile(
                edge,
                size,
                Arrays.stream(kwh)
                        .map(part -> size > 0 ? scale * Math.sqrt(part / size) : 0)
                        .toArray());
    }
}
