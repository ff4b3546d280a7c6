package org.anergy.technology.heatdriven.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.anergy.network.Backup;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.Axis;
import org.anergy.physics.CoolingTower;
import org.anergy.physics.Curve;
import org.anergy.physics.Generator;
import org.anergy.physics.MoistAir;
import org.anergy.physics.PerformanceMap;
import org.anergy.physics.WellLoop;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatdriven.Burner;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.HeatSink;
import org.anergy.technology.heatdriven.HotWater;
import org.anergy.technology.heatdriven.PlantController;
import org.anergy.technology.heatdriven.PlantOperation;
import org.anergy.technology.heatdriven.SolarField;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.heatdriven.WaterCircuits;
import org.anergy.technology.heatdriven.Well;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;
import org.jspecify.annotations.Nullable;

/** Heat-driven plants with round numbers, and random ones. */
public final class Rigs {
    static final Service COOLING = Service.HIGH_COOLING;

    /** Warms from 30 to 130 C in the first 30 minutes, for 100 kWh. */
    static final Generator GENERATOR = new Generator(3600, 180, 130, 30, 25, 120);

    private static final WaterCircuits CIRCUITS = new WaterCircuits(30, 20, 60, 4000);

    private Rigs() {}

    /** A chiller of 100 kW at a COP of 1, from 20 kW, with 1 kW of pumps, on a river. */
    static DrivenChiller flatChiller(int hours, Burner burner, @Nullable Generator generator) {
        PerformanceMap map = new PerformanceMap(
                new double[] {70, 180},
                new double[] {20, 35},
                (drivingC, sinkC) -> new PerformanceMap.Point(100, 1, 0));
        return new DrivenChiller(
                DrivenChiller.Kind.DOUBLE_EFFECT,
                100,
                7,
                20,
                map,
                Curve.constant(1),
                1,
                new HeatSink(Series.constant(hours, 25), null),
                burner,
                generator,
                CIRCUITS);
    }

    /** At 90 C, with a pump of 2 kW. */
    static Well well() {
        return new Well(new WellLoop(90, 30, 30, 0, 20), 45, 2, 0, 0.1, 0);
    }

    static HotWater noHotWater() {
        return new HotWater(0, 0);
    }

    static Network with(NetworkBuilder builder, DrivenPlant plant) {
        Network network = builder.build();
        List<Edge> edges = new ArrayList<>(network.edges());
        edges.set(0, network.clusters().get(0).with(DrivenPlant.class, plant));
        return network.withEdges(edges);
    }

    static NetworkBuilder lone(double... coolingKw) {
        return new NetworkBuilder(coolingKw.length)
                .cluster("C", "in", "out", cluster -> cluster.demandKw(COOLING, coolingKw));
    }

    /** Any mix of the technologies, alone or on a field, at times with small backups and negative prices. */
    public static Network random(long seed, int hours) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] coolingKw = daily(random, hours, 120, random.nextDouble(-0.5, 0.6));
        NetworkBuilder builder = random.nextInt(4) == 0
                ? TestNetworks.singleLoop(hours)
                        .cluster(
                                "C",
                                cluster -> cluster.demandKw(Service.HEAT, 60, 0, 30)
                                        .exchanger(COOLING, Exchanger.withFreeOutlet(30, 22, 26)))
                : lone(coolingKw);
        double chillerKw = random.nextInt(4) == 0 ? 10 : 100;
        double dissipation = random.nextInt(6) == 0 ? 0.2 : 0;
        builder.cluster(
                        "C",
                        cluster -> cluster.demandKw(COOLING, coolingKw)
                                .backup(COOLING, new Backup(3.5, chillerKw))
                                .dissipationShare(COOLING, dissipation))
                .electricityKgCo2PerKwh(random.doubles(7, random.nextInt(5) == 0 ? -0.2 : 0.3, 0.9)
                        .toArray());
        Map<Store.Kind, Store> stores = new EnumMap<>(Store.Kind.class);
        for (Store.Kind kind : Store.Kind.values()) {
            if (random.nextBoolean()) {
                stores.put(
                        kind,
                        new Store(random.nextDouble(20, 400), random.nextDouble(0.02), random.nextDouble(10, 150)));
            }
        }
        Well well = new Well(
                new WellLoop(random.nextDouble(60, 110), 25, 30, random.nextDouble(0.3), 20),
                random.nextDouble(45, 72),
                random.nextDouble(3),
                0,
                0.1,
                0);
        SolarField solar =
                new SolarField(Series.of(daily(random, hours, 200, -0.1)), random.nextDouble(65, 170), 0.01, 300);
        double[] waterKw = random.doubles(hours, 0, 30).toArray();
        Backup heater = new Backup(0.9, random.nextInt(4) == 0 ? 10 : 50, null, random.nextBoolean());
        HotWater water = new HotWater(random.nextInt(4) * 15, 0.2);
        DrivenPlant plant = new DrivenPlant(
                random.nextInt(3) > 0 ? well : null,
                random.nextBoolean() ? solar : null,
                random.nextInt(8) > 0 ? chiller(random, hours) : null,
                COOLING,
                random.nextInt(3) > 0 ? water : noHotWater(),
                stores);
        if (plant.hotWater().equals(water)) {
            builder.cluster(
                    "C", cluster -> cluster.demandKw(Service.HOT_WATER, waterKw).backup(Service.HOT_WATER, heater));
        } else {
            builder.cluster("C", cluster -> cluster.backup(Service.HOT_WATER, Backup.absent(Service.HOT_WATER)));
        }
        // Drawn last, so that they change no other part of a seed's plant.
        double partLoadLoss = random.nextInt(3) == 0 ? 0.1 : 0;
        builder.cluster(
                "C", cluster -> cluster.backup(COOLING, new Backup(3.5, chillerKw).withPartLoadLoss(partLoadLoss)));
        return with(builder, plant.runAs(new PlantOperation(0, 0, controller(plant, random))));
    }

    private static @Nullable PlantController controller(DrivenPlant plant, SplittableRandom random) {
        DrivenChiller chiller = plant.chiller();
        if (chiller == null || (plant.well() == null) == (plant.solarField() == null)) {
            return null;
        }
        PlantController.Band cold = new PlantController.Band(0, random.nextDouble(-2, 0));
        return plant.well() == null
                ? new PlantController.SolarModes(random.nextDouble(5000), 50, 65, 70)
                : chiller.generator() != null
                        ? null
                        : new PlantController.DeadBands(
                                new PlantController.Band(3, 2),
                                cold,
                                cold,
                                new PlantController.Band(5, 4.5),
                                3,
                                8,
                                7,
                                random.nextBoolean(),
                                random.nextDouble(),
                                random.nextDouble());
    }

    private static DrivenChiller chiller(SplittableRandom random, int hours) {
        double generated = random.nextInt(4) == 0 ? 0.1 : 0;
        PerformanceMap map = new PerformanceMap(
                Axis.of(70, 95, 1),
                Axis.of(24, 32, 1),
                (drivingC, sinkC) -> new PerformanceMap.Point(
                        Math.max(0, 100 + 4 * (drivingC - 88) - 8 * (sinkC - 31)),
                        1.4 + 0.01 * (sinkC - 31),
                        generated * (40 - sinkC) / 10));
        CoolingTower tower = random.nextInt(3) > 0
                ? new CoolingTower(15, 15, 1.3, 0.6, 4, 0.3, MoistAir.STANDARD_KPA, generated > 0 ? 15 : 20)
                : null;
        return new DrivenChiller(
                DrivenChiller.Kind.SINGLE_EFFECT,
                100,
                7,
                random.nextInt(3) * 12,
                map,
                Curve.of(new double[] {0, 0.5, 1}, load -> 1 + 0.4 * (1 - load) * (1 - load)),
                random.nextDouble(3),
                new HeatSink(Series.of(random.doubles(hours, 18, 30).toArray()), tower),
                random.nextInt(3) == 0 ? new Burner(0.9, random.nextDouble(50, 250)) : Burner.NONE,
                random.nextInt(3) == 0 ? new Generator(3000, 90, 70, 25, random.nextDouble(10, 70), 115) : null,
                CIRCUITS);
    }

    private static double[] daily(SplittableRandom random, int hours, double peak, double offset) {
        return IntStream.range(0, hours)
                .mapToDouble(hour -> peak
                        * random.nextDouble(0.7, 1)
                        * Math.max(0, offset - (1 - Math.abs(offset)) * Math.cos(2 * Math.PI * hour / 24)))
                .toArray();
    }
}
