package org.anergy.testing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.anergy.network.Backup;
import org.anergy.network.Direction;
import org.anergy.network.FluidModel;
import org.anergy.network.GroundRule;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.RatingGrid;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heater.Heater;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.anergy.technology.source.MediumExchanger;
import org.anergy.technology.tank.Tank;

/** Seeded districts on passive, buried pipes, for tests of what must hold for every plan. */
public final class RandomDistricts {
    /** A brine-to-water heat pump of 10 kW at 0 and 35 C. */
    public static final RatingGrid RATINGS = new RatingGrid(
            new double[] {-5, 0, 10, 20},
            new double[] {35, 45, 55},
            new double[][] {{8.6, 8.2, 7.8}, {10, 9.6, 9.1}, {12.8, 12.2, 11.6}, {15.5, 14.8, 14.1}},
            new double[][] {{4, 3.2, 2.5}, {4.6, 3.6, 2.9}, {5.9, 4.5, 3.5}, {7, 5.4, 4.2}});

    /** What a kg/s carries at the spread of 3 K for which the edges are sized. */
    private static final double KW_PER_KG_PER_S = 12;

    /** How the buildings are joined. */
    public enum Layout {
        /** A warm and a cold pipe that branch. */
        TREE,
        /** A warm and a cold ring. */
        RING,
        /** One pumped loop through the fields, from which each building takes fluid and to which it returns it. */
        ONE_PIPE
    }

    private final SplittableRandom random;
    private final RandomPlant waves;
    private final NetworkBuilder network;
    private final int hours;
    private final double[] soilC;
    private final double[] supplyC;
    private final boolean buried;
    private final boolean mixed;
    private double peakKw;

    private RandomDistricts(long seed, int hours) {
        this.hours = hours;
        random = new SplittableRandom(seed);
        waves = new RandomPlant(random.split(), hours);
        network = new NetworkBuilder(hours);
        soilC = waves.wave(10, -5, 0);
        supplyC = waves.wave(random.nextDouble(33, 42), 5, 1);
        buried = !oneIn(5);
        mixed = oneIn(2);
    }

    /**
     * Two to eight buildings, in the layout that the seed picks in turn. The hours span one cycle of the seasons,
     * however few they are. Half of the districts mix in tanks, network chillers and linear heat pumps.
     */
    public static NetworkBuilder of(long seed, int hours) {
        Layout layout = Layout.values()[Math.floorMod(seed, Layout.values().length)];
        return of(seed, hours, layout, new SplittableRandom(~seed).nextInt(2, 9));
    }

    /** The same in a given layout and size. The buildings are {@code C0}, {@code C1} and so on. */
    public static NetworkBuilder of(long seed, int hours, Layout layout, int buildings) {
        return new RandomDistricts(seed, hours).draw(layout, buildings);
    }

    private NetworkBuilder draw(Layout layout, int buildings) {
        for (int place = 0; place < buildings; place++) {
            building(place, layout == Layout.ONE_PIPE);
        }
        if (layout == Layout.ONE_PIPE) {
            onePipe(buildings);
        } else {
            twoPipes(buildings, layout == Layout.RING);
        }
        List<GroundRule> rules = List.of(
                new GroundRule.None(), new GroundRule.LongTerm(25), new GroundRule.LongTerm(random.nextInt(2, 25)));
        network.groundRule(rules.get(random.nextInt(rules.size())))
                .fluidRangeC(random.nextDouble(-6, 0), random.nextDouble(23, 30))
                .airC(waves.wave(10, -12, 4));
        if (oneIn(2)) {
            network.electricityKgCo2PerKwh(waves.wave(0.3, 0.1, 0.2))
                    .electricityPricePerKwh(waves.wave(0.15, 0.05, 0.2));
        }
        return network;
    }

    private void twoPipes(int buildings, boolean ring) {
        for (int place = 1; place < buildings; place++) {
            int before = ring ? place - 1 : random.nextInt(place);
            pipe("warm" + before, "warm" + place);
            pipe("cold" + before, "cold" + place);
        }
        if (ring) {
            pipe("warm" + (buildings - 1), "warm0");
            pipe("cold" + (buildings - 1), "cold0");
        }
        int fields = oneIn(3) ? 2 : 1;
        for (int field = 0; field < fields; field++) {
            int place = field * (buildings - 1);
            field("F" + field, "cold" + place, "warm" + place, peakKw / fields);
        }
        if (oneIn(2)) {
            int place = random.nextInt(buildings);
            source("cold" + place, "warm" + place);
        }
    }

    private void onePipe(int buildings) {
        for (int place = 0; place < buildings; place++) {
            network.branch("past" + place, "warm" + place, "cold" + place)
                    .edge(
                            "past" + place,
                            edge -> edge.maxFlowKgPerS(mainKgPerS()).passive(0.2));
            pipe("cold" + place, place + 1 < buildings ? "warm" + (place + 1) : "pump");
        }
        network.branch("main", "pump", "well")
                .edge(
                        "main",
                        edge -> edge.maxFlowKgPerS(mainKgPerS())
                                .pressureDropKpaAtMaxFlow(2)
                                .direction(Direction.FORWARD));
        field("F0", "well", "warm0", peakKw);
        if (oneIn(2)) {
            source("warm0", "cold0");
        }
    }

    private void building(int place, boolean pinned) {
        double heatKw = oneIn(4) ? random.nextDouble(15, 40) : random.nextDouble(4, 9);
        peakKw += heatKw;
        network.cluster("C" + place, "warm" + place, "cold" + place, cluster -> {
            cluster.maxFlowKgPerS(1.2 * heatKw / KW_PER_KG_PER_S)
                    .pressureDropKpaAtMaxFlow(70)
                    .direction(pinned ? Direction.FORWARD : Direction.EITHER);
            heating(cluster, heatKw);
            cooling(cluster, heatKw * random.nextDouble(0.2, 0.8));
        });
    }

    private void heating(ClusterBuilder cluster, double heatKw) {
        cluster.demandKw(Service.HEAT, load(heatKw, 0.3, 0.4));
        if (mixed && oneIn(4)) {
            cluster.heatPump(new HeatPump(heatKw / 4, random.nextDouble(0.3), 4, heatKw / 100, 0, heatKw, -6));
        } else {
            cluster.ratedHeatPump(RATINGS, heatKw / 10 * random.nextDouble(0.9, 1.4), supplyC)
                    .demandKw(Service.HOT_WATER, load(0.2 * heatKw, 0.3, 0));
            if (!oneIn(4)) {
                cluster.backup(Service.HEAT, Backup.absent(Service.HEAT));
            }
            cluster.backup(Service.HOT_WATER, Backup.absent(Service.HOT_WATER));
            if (!oneIn(4)) {
                cluster.with(new Heater(heatKw * random.nextDouble(0.3, 1.5)));
            }
        }
        if (mixed && oneIn(3)) {
            double sizeKwh = heatKw * random.nextDouble(1, 4);
            cluster.tank(new Tank(sizeKwh, sizeKwh, 0.005, 0, 1, 1, 37, random.nextDouble(40, 55), 3));
        }
    }

    private void cooling(ClusterBuilder cluster, double coolingKw) {
        if (oneIn(4)) {
            return;
        }
        cluster.demandKw(Service.HIGH_COOLING, load(coolingKw, oneIn(4) ? 0.4 : 0, -0.5))
                .exchanger(Service.HIGH_COOLING, Exchanger.withFreeOutlet(coolingKw, 18, 22));
        if (mixed && oneIn(4)) {
            cluster.networkChiller(
                    Service.HIGH_COOLING,
                    new NetworkChiller(Service.HIGH_COOLING, coolingKw, 0.1, 5, 35, 0.03, 30, oneIn(2)));
        }
    }

    private void field(String id, String from, String to, double shareKw) {
        Consumer<FieldBuilder> settings = field -> field.activeLengthM(shareKw * random.nextDouble(15, 40))
                .undisturbedC(random.nextDouble(10, 13))
                .wallRangeC(2, 22)
                .fluidModel(oneIn(5) ? FluidModel.MEAN_TEMPERATURE : FluidModel.EFFECTIVENESS)
                .maxFlowKgPerS(mainKgPerS())
                .passive(200);
        network.field(id, from, to).field(id, settings);
    }

    /** A dry cooler, a sewer or a central boiler. */
    private void source(String from, String to) {
        Series unlimited = Series.constant(hours, Double.POSITIVE_INFINITY);
        Series some = Series.constant(hours, 0.3 * peakKw);
        Series none = Series.constant(hours, 0);
        double kwPerK = peakKw * random.nextDouble(0.03, 0.15);
        List<MediumExchanger> kinds = List.of(
                new MediumExchanger(Series.of(waves.wave(10, -12, 4)), kwPerK, unlimited, unlimited, 0.025, 0),
                new MediumExchanger(Series.of(waves.wave(16, -3, 1)), kwPerK, some, none, 0.03, 0),
                new MediumExchanger(Series.constant(hours, 70), kwPerK, some, none, 0, 1.1));
        network.source("S", from, to, kinds.get(random.nextInt(kinds.size())))
                .edge("S", edge -> edge.maxFlowKgPerS(mainKgPerS() / 4).pressureDropKpaAtMaxFlow(80));
    }

    private void pipe(String from, String to) {
        String id = from + "~" + to;
        if (buried) {
            network.buriedBranch(id, from, to, random.nextDouble(0.02, 0.12), soilC);
        } else {
            network.branch(id, from, to);
        }
        network.edge(id, edge -> edge.maxFlowKgPerS(mainKgPerS()).passive(random.nextDouble(2, 12)));
    }

    private double[] load(double sizeKw, double mean, double seasonal) {
        return Arrays.stream(waves.wave(mean, seasonal, 0.25))
                .map(share -> sizeKw * Math.max(0, share))
                .toArray();
    }

    private double mainKgPerS() {
        return 1.5 * peakKw / KW_PER_KG_PER_S;
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }
}
