package org.anergy.planning.bound;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.anergy.network.Branch;
import org.anergy.network.Cluster;
import org.anergy.network.Field;
import org.anergy.network.FluidModel;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.network.Source;
import org.anergy.physics.HeatTransfer;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;
import org.anergy.simulation.WallTemperatures;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.ratedheatpump.RatedHeatPump;
import org.anergy.technology.source.MediumExchanger;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.RandomDistricts;

/**
 * A rated heat pump, an exchanger, a source, a buried pipe and a field in one loop, run in every way on a grid of flows
 * and shares. The simulator alone decides what is feasible and what it costs.
 */
final class SeriesLoop {
    private static final int HOURS = 12;
    private static final int PASSES = 150;
    private static final double[] FLOWS_KG_PER_S = {0.3, 0.5, 0.8, 1.2, 2};
    private static final double[] SHARES = {0, 0.5, 1};

    private final Network network;
    private final Cluster cluster;
    private final Source source;
    private final Field field;
    private final Schedule schedule;

    private SeriesLoop(Network network) {
        this.network = network;
        cluster = network.clusters().get(0);
        source = network.sources().get(0);
        field = network.fields().get(0);
        schedule = new Schedule(network);
    }

    static Network random(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Series limitKw = Series.constant(HOURS, random.nextDouble(2, 20));
        return new NetworkBuilder(HOURS)
                .fluidRangeC(-5, 30)
                .electricityKgCo2PerKwh(random.doubles(5, 0.05, 0.4).toArray())
                .electricityPricePerKwh(random.doubles(5, -0.05, 0.3).toArray())
                .cluster(
                        "C",
                        "a",
                        "b",
                        plant -> plant.ratedHeatPump(RandomDistricts.RATINGS, 2, 35, 42)
                                .demandKw(Service.HEAT, random.doubles(4, 1, 9).toArray())
                                .demandKw(
                                        Service.HOT_WATER,
                                        random.doubles(3, 0, 3).toArray())
                                .demandKw(Service.HIGH_COOLING, 0, 0, random.nextDouble(6))
                                .exchanger(Service.HIGH_COOLING, Exchanger.withFreeOutlet(10, 20, 24))
                                .maxFlowKgPerS(2))
                .source(
                        "S",
                        "b",
                        "c",
                        new MediumExchanger(
                                Series.of(random.doubles(HOURS, 0, 35).toArray()),
                                random.nextDouble(0.1, 1),
                                limitKw,
                                limitKw,
                                random.nextDouble(0.01),
                                0))
                .buriedBranch("B", "c", "d", random.nextDouble(0.5), random.nextDouble(2, 18))
                .field("F", "d", "a")
                .field(
                        "F",
                        boreholes -> boreholes
                                .activeLengthM(random.nextDouble(200, 600))
                                .wallRangeC(0, 25)
                                .fluidModel(FluidModel.values()[random.nextInt(2)])
                                .maxFlowKgPerS(2)
                                .pressureDropKpaAtMaxFlow(random.nextDouble(60)))
                .build();
    }

    static double least(Network network, Objective objective) {
        double least = Double.POSITIVE_INFINITY;
        for (double flowKgPerS : FLOWS_KG_PER_S) {
            for (double share : SHARES) {
                SeriesLoop loop = new SeriesLoop(network);
                IntStream.range(0, HOURS).forEach(hour -> loop.run(hour, flowKgPerS, share));
                Replay replay = Simulator.replay(network, loop.schedule);
                if (replay.passed()) {
                    least = Math.min(
                            least,
                            objective.total(
                                    replay.figures().emissionsT(),
                                    replay.figures().cost()));
                }
            }
        }
        return least;
    }

    /** Sends the fluid round until its temperatures settle. The source gives a share of what it can, and takes none. */
    private void run(int hour, double flowKgPerS, double sourceShare) {
        double rate = flowKgPerS * network.fluid().specificHeatKjPerKgK();
        MediumExchanger medium = source.all(MediumExchanger.class).get(0);
        Branch.Soil soil = Objects.requireNonNull(network.branches().get(0).soil());
        double restingC = WallTemperatures.inYear(field, schedule.extractionKw(field), 1)[hour];
        double coolingKw = cluster.demand(Service.HIGH_COOLING).kw().at(hour);
        double atC = restingC;
        for (int pass = 0; pass < PASSES; pass++) {
            schedule.temperatureC("a")[hour] = atC;
            atC += (coolingKw - drawKw(hour, atC, rate)) / rate;
            schedule.temperatureC("b")[hour] = atC;
            double mostKw = HeatTransfer.effectiveConductance(medium.kwPerK().at(0), rate)
                    * (medium.temperatureC().at(hour) - atC);
            double givenKw = sourceShare
                    * Math.max(0, Math.min(mostKw, medium.maxHeatingKw().at(hour)));
            schedule.of(source, MediumExchanger.HEAT_KW)[hour] = givenKw;
            atC += givenKw / rate;
            schedule.temperatureC("c")[hour] = atC;
            atC += HeatTransfer.effectiveConductance(soil.kwPerK(), rate)
                    * (soil.temperatureC().at(hour) - atC)
                    / rate;
            schedule.temperatureC("d")[hour] = atC;
            double loadKw = (restingC - atC) / (field.stepResponseKPerKw(1) + 1 / field.conductanceKwPerK(rate));
            schedule.extractionKw(field)[hour] = loadKw;
            schedule.wallC(field)[hour] = restingC - field.stepResponseKPerKw(1) * loadKw;
            atC += loadKw / rate;
        }
        schedule.of(cluster, Exchanger.coolingKw(Service.HIGH_COOLING))[hour] = coolingKw;
        network.edges().forEach(edge -> schedule.flowKgPerS(edge)[hour] = flowKgPerS);
    }

    private double drawKw(int hour, double inletC, double rateKwPerK) {
        RatedHeatPump pump = cluster.all(RatedHeatPump.class).get(0);
        double heatKw = cluster.demand(Service.HEAT).kw().at(hour);
        double waterKw = cluster.demand(Service.HOT_WATER).kw().at(hour);
        double[] powerKw = schedule.of(cluster, RatedHeatPump.POWER_KW);
        double sourceC =
                inletC - Math.max(0, (heatKw + waterKw - powerKw[hour]) / rateKwPerK - pump.ratedSpreadK()) / 2;
        powerKw[hour] = heatKw / pump.ratings().cop(sourceC, pump.supplyC().at(hour))
                + waterKw / pump.ratings().cop(sourceC, pump.hotWaterC().at(hour));
        schedule.of(cluster, RatedHeatPump.HEAT_KW)[hour] = heatKw;
        schedule.of(cluster, RatedHeatPump.HOT_WATER_KW)[hour] = waterKw;
        return heatKw + waterKw - powerKw[hour];
    }
}
