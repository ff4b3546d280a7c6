package org.anergy.planning.year;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.plant.Tariff;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Places;
import org.anergy.solver.Matrices;
import org.apache.commons.math3.ml.clustering.CentroidCluster;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.JDKRandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** Tells which hours are alike: by their demands and prices and, above all, by which units can heat. */
final class HourKinds {
    /** A unit that can heat counts as much as a demand of the square of this, in network means. */
    private static final double RUNNABLE_WEIGHT = 0.3;

    /** Demand that the backup cannot cover sets an hour apart from all others, so that even one of them is heard. */
    private static final double CRITICAL_WEIGHT = 3;

    private static final double PRICE_WEIGHT = 0.5;
    private static final double SOURCE_WEIGHT = 0.5;

    /** The groups need only be compact, not settled. */
    private static final int ITERATIONS = 4;

    private final double[][] features;
    private final double[] netHeatKw;

    /**
     * An hour that stands for others.
     *
     * @param share of its block's hours
     */
    record Sample(int hour, double share) {}

    HourKinds(Network network, ControlGraph grid, Tariff tariff) {
        int hours = network.hours();
        double meanKw = tariff.typicalCost() / tariff.typicalPrice();
        List<IntToDoubleFunction> columns = new ArrayList<>();
        netHeatKw = new double[hours];
        double[] critical = new double[hours];
        Places places = new Places(network);
        for (int group = 0; group < grid.clusters; group++) {
            List<Cluster> members = Arrays.stream(grid.groups[group].edges())
                    .mapToObj(network.clusters()::get)
                    .toList();
            for (Service service : Service.ALL) {
                double[] kw = sum(members, service, critical);
                Matrices.addMultiple(netHeatKw, service.isCooling() ? -1 : 1, kw, hours);
                if (StatUtils.max(kw) > 0) {
                    columns.add(hour -> Math.sqrt(kw[hour] / meanKw));
                }
            }
            FluidUnit heating = places.heating(members.get(0));
            if (heating != null) {
                columns.add(runnable(
                        heating,
                        network.fluid(),
                        members.get(0).demand(Service.HEAT).kw()));
            }
        }
        for (int group = grid.clusters + grid.fields; group < grid.stations; group++) {
            for (FluidUnit source :
                    places.of(grid.whole.edges[grid.groups[group].edges()[0]]).get(0)) {
                columns.add(supply(source, network.fluid(), meanKw));
            }
        }
        double meanPrice = IntStream.range(0, hours)
                .mapToDouble(hour -> Math.abs(tariff.electricity(hour)))
                .average()
                .orElse(0);
        columns.add(hour -> meanPrice > 0 ? PRICE_WEIGHT * tariff.electricity(hour) / meanPrice : 0);
        columns.add(hour -> critical[hour]);
        features = new double[hours][columns.size()];
        for (int column = 0; column < columns.size(); column++) {
            for (int hour = 0; hour < hours; hour++) {
                features[hour][column] = columns.get(column).applyAsDouble(hour);
            }
        }
    }

    double netHeatKw(int hour) {
        return netHeatKw[hour];
    }

    /** The square of how far two hours lie apart. */
    double distance(int hour, int other) {
        double[] one = features[hour];
        double[] two = features[other];
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += (one[k] - two[k]) * (one[k] - two[k]);
        }
        return sum;
    }

    /** At most so many real hours that stand for a stretch: the most central of each of its k-means groups. */
    List<Sample> samples(int start, int end, int count, int seed) {
        List<Point> points = IntStream.range(start, end).mapToObj(Point::new).toList();
        int distinct = (int) points.stream()
                .map(point -> DoubleBuffer.wrap(point.getPoint()))
                .distinct()
                .limit(count)
                .count();
        List<Sample> samples = new ArrayList<>();
        for (CentroidCluster<Point> group : new KMeansPlusPlusClusterer<Point>(
                        distinct, ITERATIONS, new EuclideanDistance(), new JDKRandomGenerator(seed))
                .cluster(points)) {
            double[] centre = group.getCenter().getPoint();
            group.getPoints().stream()
                    .min(Comparator.comparingDouble(point -> MathArrays.distance(point.getPoint(), centre)))
                    .ifPresent(point -> samples.add(
                            new Sample(point.hour, (double) group.getPoints().size() / points.size())));
        }
        return samples;
    }

    /** A group's demand. It marks the hours in which that of any member is more than its backups can serve. */
    private static double[] sum(List<Cluster> members, Service service, double[] critical) {
        double[] kw = new double[critical.length];
        for (Cluster cluster : members) {
            Demand demand = cluster.demand(service);
            Standby standby = cluster.find(Standby.class);
            double standbyKw = standby == null || standby.output(service) == null ? 0 : standby.maxKw();
            for (int hour = 0; demand.kw().sum() > 0 && hour < kw.length; hour++) {
                kw[hour] += demand.kw().at(hour);
                critical[hour] = demand.kw().at(hour) > demand.backup().maxOutputKw(hour) + standbyKw
                        ? CRITICAL_WEIGHT
                        : critical[hour];
            }
        }
        return kw;
    }
    /** What a source could give to a middling fluid, on the scale of the demands. */
    private static IntToDoubleFunction supply(FluidUnit source, Fluid fluid, double meanKw) {
        return hour -> {
            source.moveTo(hour);
            return SOURCE_WEIGHT
                    * Math.sqrt(
                            Math.min(source.likelyKw((fluid.minC() + fluid.maxC()) / 2), source.mostKw(0)) / meanKw);
        };
    }
    /** Half the weight once the coldest fluid lets the unit run, and all of it once a middling one does. */
    private static IntToDoubleFunction runnable(FluidUnit heating, Fluid fluid, Series demandKw) {
        double leastKw = heating.leastKw();
        double middlingKw = heating.leastKw((fluid.minC() + fluid.maxC()) / 2);
        return hour -> demandKw.at(hour) <= leastKw
                ? 0
                : demandKw.at(hour) >= middlingKw
                        ? RUNNABLE_WEIGHT
                        : RUNNABLE_WEIGHT * (1 + (demandKw.at(hour) - leastKw) / (middlingKw - leastKw)) / 2;
    }

    /** An hour, as the clustering sees it. */
    private final class Point implements Clusterable {
        private final int hour;

        Point(int hour) {
            this.hour = hour;
        }

        @Override
        public double[] getPoint() {
            return features[hour];
        }
    }
}
