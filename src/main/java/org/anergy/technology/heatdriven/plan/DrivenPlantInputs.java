package org.anergy.technology.heatdriven.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.network.Backup;
import org.anergy.network.Carrier;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.Generator;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.Store;
import org.jspecify.annotations.Nullable;

/** What one plant is asked for in each hour, and what everything that it buys or spares is worth to the objective. */
final class DrivenPlantInputs {
    /** Unmet demand costs this many times the dearest bought kWh, which puts it ahead of any saving. */
    private static final double UNMET_FACTOR = 100;

    final Cluster cluster;
    final DrivenPlant plant;
    final int hours;
    final double[] powerPrice;
    final double[] burnerPrice;
    final Need cooling;
    final Need hotWater;

    /** For each start of a chiller that has no generator to warm. It steers the plan, and is part of no cost. */
    final double startCharge;

    /** A demand, and the backup that serves what the plant does not. */
    record Need(Series kw, Series backupKw, Series backupPrice, double unmetPrice, double partLoadLoss) {
        /** What a shortfall costs. */
        double cost(int hour, double shortKw) {
            double idleKw = shortKw > Backup.IDLE_KW ? Math.max(0, backupKw.at(hour) - shortKw) : 0;
            return backupPrice.at(hour) * (shortKw + partLoadLoss * idleKw)
                    + unmetPrice * Math.max(0, shortKw - backupKw.at(hour));
        }
    }

    /** The duty of a plant that has all its cluster's hot water to serve. */
    DrivenPlantInputs(Network network, Cluster cluster, Objective objective, double[] coolingKw, double[] chillerKw) {
        this(
                network,
                cluster,
                objective,
                coolingKw,
                chillerKw,
                cluster.demand(Service.HOT_WATER).kw().toArray(),
                new double[coolingKw.length]);
    }

    /**
     * The duty of a cluster's plant.
     *
     * @param chillerKw what the electric chiller can give to it in each hour
     * @param standbyKw the part of the hot water that a standby gives, unless the plant does
     */
    DrivenPlantInputs(
            Network network,
            Cluster cluster,
            Objective objective,
            double[] coolingKw,
            double[] chillerKw,
            double[] waterKw,
            double[] standbyKw) {
        this.cluster = cluster;
        plant = Objects.requireNonNull(cluster.find(DrivenPlant.class));
        hours = network.hours();
        powerPrice = hourly(hour -> objective.perKwh(network.electricity(), hour));
        DrivenChiller chiller = plant.chiller();
        double efficiency = chiller == null ? 1 : chiller.burner().efficiency();
        burnerPrice = hourly(hour -> objective.perKwh(network.gas(), hour) / efficiency);
        Backup electric = cluster.demand(plant.cooling()).backup();
        double[] chillerPrice = hourly(hour -> powerPrice[hour] / electric.outputPerInput(hour));
        Backup heater = cluster.demand(Service.HOT_WATER).backup();
        Carrier carrier = heater.burnsGas(Service.HOT_WATER) ? network.gas() : network.electricity();
        double[] heaterPrice = hourly(hour ->
                standbyKw[hour] > 0 ? powerPrice[hour] : objective.perKwh(carrier, hour) / heater.outputPerInput(hour));
        double dearest = Stream.of(powerPrice, burnerPrice, chillerPrice, heaterPrice)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        double unmetPrice = UNMET_FACTOR * (dearest > 0 ? dearest : 1);
        cooling = new Need(
                Series.of(coolingKw),
                Series.of(chillerKw),
                Series.of(chillerPrice),
                unmetPrice,
                electric.partLoadLoss());
        hotWater = new Need(
                Series.of(waterKw),
                Series.of(hourly(hour -> heater.maxOutputKw(hour) + standbyKw[hour])),
                Series.of(heaterPrice),
                unmetPrice,
                0);
        double baseline = IntStream.range(0, hours)
                .mapToDouble(hour -> Math.abs(chillerPrice[hour])
                        * cluster.demand(plant.cooling()).kw().at(hour))
                .sum();
        double startMinutes = Math.max(
                network.operation().startChargeMinutes(), plant.operation().startChargeMinutes());
        startCharge = chiller == null || chiller.generator() != null ? 0 : baseline / hours * startMinutes / 60;
    }

    /** What is left of a level after an hour's losses. */
    static double keptKwh(Store store, double levelKwh) {
        return levelKwh * (1 - store.lossPerHour());
    }

    /** The most that a store can take or give in any hour. */
    double rateKw(Store.Kind kind) {
        Store store = plant.store(kind);
        return Math.min(store.maxKw(), store.capacityKwh());
    }

    /** The fastest that a store can usefully discharge in an hour, as an intake of 0 or less. */
    double leastIntakeKw(Store.Kind kind, int hour) {
        double mostKw = rateKw(kind);
        return -switch (kind) {
            case PHASE_CHANGE -> mostKw;
            case CHILLED_WATER -> Math.min(mostKw, cooling.kw.at(hour));
            case HOT_WATER -> Math.min(mostKw, hotWater.kw.at(hour));
        };
    }

    double mostIntakeKw(Store.Kind kind, int hour) {
        double mostKw = rateKw(kind);
        return kind == Store.Kind.PHASE_CHANGE ? Math.min(mostKw, plant.solarKw(hour)) : mostKw;
    }

    /** The intake nearest to a wish that a store at that level can take or give. */
    double intakeKw(Store.Kind kind, int hour, double levelKwh, double wishKw) {
        Store store = plant.store(kind);
        double keptKwh = DrivenPlantInputs.keptKwh(store, levelKwh);
        return Math.max(
                Math.max(leastIntakeKw(kind, hour), -keptKwh),
                Math.min(wishKw, Math.min(mostIntakeKw(kind, hour), Math.max(0, store.capacityKwh() - keptKwh))));
    }

    /** The chiller's generator through an hour. Without one, its temperature stands for whether it ran: 1 or 0. */
    Generator.Hour generatorHour(double startC, boolean on) {
        Generator generator = generator();
        return generator != null ? generator.hour(startC, on) : new Generator.Hour(on ? 1 : 0, on ? 1 : 0, 0);
    }

    @Nullable
    Generator generator() {
        DrivenChiller chiller = plant.chiller();
        return chiller == null ? null : chiller.generator();
    }

    List<Store.Kind> stores() {
        return Stream.of(Store.Kind.values()).filter(kind -> rateKw(kind) > 0).toList();
    }

    private double[] hourly(IntToDoubleFunction value) {
        return IntStream.range(0, hours).mapToDouble(value).toArray();
    }
}
