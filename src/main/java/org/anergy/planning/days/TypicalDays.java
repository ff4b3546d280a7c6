package org.anergy.planning.days;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.network.Carrier;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.planning.bound.Envelope;
import org.apache.commons.math3.ml.clustering.CentroidCluster;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.clustering.MultiKMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.JDKRandomGenerator;

/**
 * The days of a year in groups of like ones, found by k-means on series scaled from 0 to 1. Typical days are numbered
 * in the order in which the year first meets them.
 */
public final class TypicalDays {
    public static final int HOURS_PER_DAY = 24;

    /** Starts of k-means, of which the tightest is kept. One start often ends in a poor grouping. */
    private static final int STARTS = 5;

    /** Passes over the days in one start. It only guards against a start that never settles. */
    private static final int MAX_PASSES = 50;

    private final int hours;
    private final int[] sequence;

    private TypicalDays(int hours, int[] sequence) {
        this.hours = hours;
        this.sequence = sequence;
    }

    /** Groups the days by the demands, the sources, the air temperature and what energy adds to the objective. */
    public static TypicalDays of(Network network, Objective objective, int count, long seed) {
        List<Series> series = new ArrayList<>(List.of(network.airTemperatureC()));
        for (Carrier carrier : List.of(network.electricity(), network.gas())) {
            double[] weights = new double[network.hours()];
            Arrays.setAll(weights, hour -> objective.perKwh(carrier, hour));
            series.add(Series.of(weights));
        }
        for (Cluster cluster : network.clusters()) {
            Service.ALL.stream()
                    .filter(service -> service != Service.HOT_WATER || cluster.networkServes(service))
                    .forEach(service -> series.add(cluster.demand(service).kw()));
        }
        network.sources().stream()
                .flatMap(source -> source.equipment().stream())
                .flatMap(piece -> Envelope.ask(network, envelope -> envelope.medium(piece)).stream())
                .flatMap(medium -> Stream.of(medium.temperatureC(), medium.maxGivenKw(), medium.maxTakenKw()))
                .filter(one -> Double.isFinite(one.sum()))
                .forEach(series::add);
        return of(series, count, seed);
    }

    /** At most {@code count} typical days: fewer where the series have fewer different days. */
    public static TypicalDays of(List<Series> series, int count, long seed) {
        if (count < 1) {
            throw new IllegalArgumentException("The number of typical days is " + count + ", but must be at least 1.");
        }
        int hours = series.get(0).hours();
        List<Day> days = days(series, hours);
        int different = (int) days.stream()
                .map(day -> DoubleBuffer.wrap(day.shape))
                .distinct()
                .limit(count)
                .count();
        int[] sequence = new int[days.size()];
        if (different > 1) {
            JDKRandomGenerator random = new JDKRandomGenerator();
            // Neighbouring seeds would give this generator nearly the same first number.
            random.setSeed(new SplittableRandom(seed).nextLong());
            KMeansPlusPlusClusterer<Day> kMeans =
                    new KMeansPlusPlusClusterer<>(different, MAX_PASSES, new EuclideanDistance(), random);
            List<List<Day>> groups = new MultiKMeansPlusPlusClusterer<>(kMeans, STARTS)
                    .cluster(days).stream()
                            .map(CentroidCluster::getPoints)
                            .filter(group -> !group.isEmpty())
                            .sorted(Comparator.comparingInt(group -> group.get(0).index))
                            .toList();
            for (int group = 0; group < groups.size(); group++) {
                for (Day day : groups.get(group)) {
                    sequence[day.index] = group;
                }
            }
        }
        return new TypicalDays(hours, sequence);
    }

    /** A last partial day borrows its missing hours from the day before. */
    private static List<Day> days(List<Series> series, int hours) {
        List<double[]> varying = new ArrayList<>();
        for (Series one : series) {
            double[] values = one.toArray();
            double range = range(values);
            if (range > 0) {
                Arrays.setAll(values, hour -> values[hour] / range);
                varying.add(values);
            }
        }
        List<Day> days = new ArrayList<>();
        for (int start = 0; start < hours; start += HOURS_PER_DAY) {
            double[] shape = new double[varying.size() * HOURS_PER_DAY];
            for (int place = 0; place < shape.length; place++) {
                int hour = start + place % HOURS_PER_DAY;
                shape[place] =
                        varying.get(place / HOURS_PER_DAY)[hour < hours ? hour : Math.max(0, hour - HOURS_PER_DAY)];
            }
            days.add(new Day(days.size(), shape));
        }
        return days;
    }

    static double range(double[] values) {
        double lowest = values[0];
        double highest = values[0];
        for (double value : values) {
            lowest = Math.min(lowest, value);
            highest = Math.max(highest, value);
        }
        return highest - lowest;
    }

    public int count() {
        return Arrays.stream(sequence).max().orElse(0) + 1;
    }

    /** The typical day of each day of the year, a last partial day included. */
    public int[] sequence() {
        return sequence.clone();
    }

    /** The same year with each day standing for itself. */
    public TypicalDays ungrouped() {
        return new TypicalDays(hours, IntStream.range(0, sequence.length).toArray());
    }

    /** The typical days cut into steps of nearly equal length, from 1 to 24 a day. */
    public TimeSteps steps(int stepsPerDay) {
        if (stepsPerDay < 1 || stepsPerDay > HOURS_PER_DAY) {
            throw new IllegalArgumentException("A day has from 1 to 24 steps, not " + stepsPerDay + ".");
        }
        return new TimeSteps(sequence, hours, stepsPerDay);
    }

    private static final class Day implements Clusterable {
        private final int index;
        private final double[] shape;

        Day(int index, double[] shape) {
            this.index = index;
            this.shape = shape;
        }

        @Override
        public double[] getPoint() {
            return shape;
        }
    }
}
