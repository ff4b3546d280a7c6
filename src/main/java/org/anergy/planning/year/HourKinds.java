package org.anergy.planning.year;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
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
import org.anergy.planning.plant.Tariff;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.heatpump.plan.HeatPumpMap;
import org.apache.commons.math3.ml.clustering.CentroidCluster;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.JDKRandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/** Tells which hours are alike: by their demands and prices and, above all, by which heat pumps can run. */
final class HourKinds {
    /** A heat pump that can run counts as much as a demand of the square of this, in district means. */
    private static final double RUNNABLE_WEIGHT = 0.3;

    /** Demand that the backup cannot cover sets an hour apart from all others, so that even one of them is heard. */
    private static final double CRITICAL_WEIGHT = 3;

    private static final double PRICE_WEIGHT = 0.5;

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

    HourKinds(Network network, Tariff tariff) {
        int hours = network.hours();
        double meanKw = tariff.typicalCost() / tariff.typicalPrice();
        List<IntToDoubleFunction> columns = new ArrayList<>();
        netHeatKw = new double[hours];
        double[] critical = new double[hours];
        for (Cluster cluster : network.clusters()) {
            for (Service service : Service.HEATING_AND_COOLING) {
                Demand demand = cluster.demand(service);
                columns.add(hour -> Math.sqrt(demand.kw().at(hour) / meanKw));
                for (int hour = 0; hour < hours; hour++) {
                    netHeatKw[hour] +=
                            (service == Service.HEAT ? 1 : -1) * demand.kw().at(hour);
                    critical[hour] =
                            demand.kw().at(hour) > demand.backup().maxOutputKw(hour) ? CRITICAL_WEIGHT : critical[hour];
                }
            }
            HeatPump pump = cluster.find(HeatPump.class);
            if (pump != null) {
                columns.add(runnable(
                        pump, network.fluid(), cluster.demand(Service.HEAT).kw()));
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

    double distance(int hour, int other) {
        return MathArrays.distance(features[hour], features[other]);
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

    /** Half the weight once the coldest fluid lets the heat pump run, and all of it once a middling one does. */
    private static IntToDoubleFunction runnable(HeatPump pump, Fluid fluid, Series demandKw) {
        double leastKw = HeatPumpMap.leastHeatKw(pump, fluid);
        double middlingKw = HeatPumpMap.heatKw(pump, pump.minPowerKw(), (fluid.minC() + fluid.maxC()) / 2);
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
