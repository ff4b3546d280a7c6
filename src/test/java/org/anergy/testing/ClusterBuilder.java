package org.anergy.testing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Equipment;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.RatingGrid;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.anergy.technology.ratedheatpump.RatedHeatPump;
import org.anergy.technology.tank.Tank;
import org.jspecify.annotations.Nullable;

/** By default a cluster has no demand, a boiler (0.9) and chillers (3.5) of ample size, and no other plant. */
public final class ClusterBuilder extends EdgeBuilder<ClusterBuilder> {
    private static final double AMPLE_KW = 10_000;

    private final Map<Service, double[]> demandsKw = new EnumMap<>(Service.class);
    private final Map<Service, Backup> backups = new EnumMap<>(Service.class);
    private final Map<Service, Double> dissipationShares = new EnumMap<>(Service.class);
    private final Map<Service, Exchanger> exchangers = new EnumMap<>(Service.class);
    private final Map<Service, NetworkChiller> chillers = new EnumMap<>(Service.class);
    private @Nullable HeatPump heatPump;
    private @Nullable IntFunction<RatedHeatPump> ratedHeatPump;
    private final List<Equipment> others = new ArrayList<>();
    private @Nullable Tank tank;
    private @Nullable DrivenPlants plant;

    ClusterBuilder(String id, String from, String to) {
        super(id, from, to);
    }

    /** The values repeat until the hours are full. */
    public ClusterBuilder demandKw(Service service, double... values) {
        demandsKw.put(service, values.clone());
        return this;
    }

    public ClusterBuilder backup(Service service, Backup backup) {
        backups.put(service, backup);
        return this;
    }

    public ClusterBuilder dissipationShare(Service service, double share) {
        dissipationShares.put(service, share);
        return this;
    }

    public ClusterBuilder heatPump(@Nullable HeatPump pump) {
        heatPump = pump;
        return this;
    }

    /** A heat pump with a COP of 5 at any temperature, and an evaporator that seldom limits it. */
    public ClusterBuilder heatPump(double maxPowerKw, double minLoad) {
        return heatPump(new HeatPump(maxPowerKw, minLoad, 5, 0, 0, 10 * maxPowerKw, 0));
    }

    public ClusterBuilder exchanger(Service service, Exchanger exchanger) {
        exchangers.put(service, exchanger.serving(service));
        return this;
    }

    public ClusterBuilder networkChiller(Service service, NetworkChiller chiller) {
        chillers.put(service, chiller.serving(service));
        return this;
    }

    /** In place of any other heat pump. It makes hot water at 55 C, and was rated at a spread of 3 K. */
    public ClusterBuilder ratedHeatPump(RatingGrid ratings, double scale, double... supplyC) {
        ratedHeatPump = hours -> new RatedHeatPump(
                ratings, scale, NetworkBuilder.repeated(hours, supplyC), Series.constant(hours, 55), 3);
        return this;
    }
    /** Any equipment that does not stand in the fluid. */
    public ClusterBuilder with(Equipment piece) {
        others.add(piece);
        return this;
    }

    public ClusterBuilder withoutExchanger(Service service) {
        exchangers.remove(service);
        return this;
    }

    public ClusterBuilder tank(@Nullable Tank store) {
        tank = store;
        return this;
    }

    /** A tank of a given size that loses nothing and fills in an hour. */
    public ClusterBuilder losslessTank(double capacityKwh) {
        return tank(new Tank(capacityKwh, capacityKwh, 0, 0, 1, 1, 40, 60, 1));
    }

    public ClusterBuilder driven(@Nullable DrivenPlants driven) {
        plant = driven;
        return this;
    }

    @Override
    ClusterBuilder self() {
        return this;
    }

    @Override
    Cluster build(int hours) {
        Map<Service, Demand> demands = new EnumMap<>(Service.class);
        for (Service service : Service.ALL) {
            Series kw = NetworkBuilder.repeated(hours, demandsKw.getOrDefault(service, new double[] {0}));
            Backup backup = backups.getOrDefault(
                    service, new Backup(Backup.absent(service).ratedOutputPerInput(), AMPLE_KW));
            demands.put(service, new Demand(kw, backup, dissipationShares.getOrDefault(service, 0.0)));
        }
        DrivenPlant driven = plant == null ? null : plant.build(hours);
        if (plant != null) {
            demands.put(Service.HOT_WATER, plant.hotWaterDemand(hours));
        }
        return new Cluster(
                link(),
                demands,
                Stream.concat(
                                Stream.<Equipment>of(
                                        ratedHeatPump == null ? heatPump : ratedHeatPump.apply(hours),
                                        exchangers.get(Service.LOW_COOLING),
                                        chillers.get(Service.LOW_COOLING),
                                        exchangers.get(Service.HIGH_COOLING),
                                        chillers.get(Service.HIGH_COOLING),
                                        tank,
                                        driven),
                                others.stream())
                        .filter(Objects::nonNull)
                        .toList());
    }
}
