package org.anergy.planning.stores;

import java.util.Arrays;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.heatpump.plan.HeatPumpMap;
import org.anergy.technology.tank.Tank;

/**
 * A tank of a chosen size, and the corridor of levels from which the year can still end where it began.
 *
 * <p>An <em>intake</em> is the charge if positive and the discharge if negative, so the tank never does both. The
 * corridor needs no heat pump: the level can be brought down by serving the demand, and up by the boiler. Only where
 * the boiler cannot make up the tank's losses does it count on the heat pump.
 */
public final class StoreModel {
    final double capacityKwh;

    /** The first hour that is still to be planned. */
    final int firstHour;

    private final Tank tank;
    private final double keptShare;
    private final double rateKw;
    private final double[] ambientLossKw;
    private final double[] floorKwh;
    private final double[] ceilingKwh;
    private final double firstLevelKwh;

    public StoreModel(Network network, Cluster cluster, Tank tank, double capacityKwh, Past past) {
        this.tank = tank;
        this.capacityKwh = capacityKwh;
        keptShare = 1 - tank.lossPerHour();
        rateKw = capacityKwh / tank.fullChargeHours();
        int hours = network.hours();
        ambientLossKw = new double[hours];
        double perKelvin = tank.ambientLossPerHour() * capacityKwh / (tank.maxC() - tank.minC());
        Arrays.setAll(
                ambientLossKw,
                hour -> perKelvin * (tank.minC() - network.airTemperatureC().at(hour)));
        Demand demand = cluster.demand(Service.HEAT);
        firstHour = past.hours();
        double newYearKwh = firstHour > 0
                ? newYearKwh(past.schedule(), cluster)
                : Math.max(reserveKwh(network, cluster), unavoidableKwh(demand.kw()));
        firstLevelKwh = firstHour > 0 ? past.schedule().of(cluster, Tank.LEVEL_KWH)[firstHour - 1] : newYearKwh;
        floorKwh = new double[hours];
        ceilingKwh = new double[hours];
        floorKwh[hours - 1] = newYearKwh;
        ceilingKwh[hours - 1] = newYearKwh;
        double refillKw = refillKw(network, cluster);
        for (int hour = hours - 1; hour > 0; hour--) {
            floorKwh[hour - 1] = levelBefore(hour, floorKwh[hour], refillKw);
            ceilingKwh[hour - 1] =
                    levelBefore(hour, ceilingKwh[hour], -demand.kw().at(hour));
        }
    }

    public double capacityKwh() {
        return capacityKwh;
    }

    /** The level at the start of the first hour. */
    double firstLevelKwh() {
        return firstLevelKwh;
    }

    /** The nearest level that lies in the corridor at the start of an hour. */
    double withinCorridor(int hour, double levelKwh) {
        return hour <= firstHour
                ? firstLevelKwh
                : Math.max(floorKwh[hour - 1], Math.min(ceilingKwh[hour - 1], levelKwh));
    }

    double levelAfter(int hour, double levelKwh, double intakeKw) {
        return keptShare * levelKwh - ambientLossKw[hour] + stored(intakeKw);
    }

    double leastIntakeKw(int hour, double levelKwh) {
        return intakeFor(hour, levelKwh, floorKwh[hour]);
    }

    double mostIntakeKw(int hour, double levelKwh) {
        return intakeFor(hour, levelKwh, ceilingKwh[hour]);
    }

    /** What leads from a level to a target within the hour, or as near as the rate allows. */
    double intakeFor(int hour, double levelKwh, double targetKwh) {
        double storedKwh = targetKwh - levelAfter(hour, levelKwh, 0);
        return withinRate(storedKwh > 0 ? storedKwh / tank.chargeEfficiency() : storedKwh * tank.dischargeEfficiency());
    }

    private double stored(double intakeKw) {
        return intakeKw > 0 ? intakeKw * tank.chargeEfficiency() : intakeKw / tank.dischargeEfficiency();
    }

    private double withinRate(double intakeKw) {
        return intakeKw > rateKw ? rateKw : intakeKw < -rateKw ? -rateKw : intakeKw;
    }

    private double levelBefore(int hour, double levelKwh, double intakeKw) {
        double keptKwh = levelKwh + ambientLossKw[hour] - stored(withinRate(intakeKw));
        return keptKwh <= 0 ? 0 : Math.min(capacityKwh, keptKwh / keptShare);
    }

    /** The intake that the corridor counts on: the boiler's or, if the losses exceed that, the whole plant's. */
    private double refillKw(Network network, Cluster cluster) {
        double boilerKw = cluster.demand(Service.HEAT).backup().ratedOutputKw();
        double lossKw = tank.lossPerHour() * firstLevelKwh
                + Arrays.stream(ambientLossKw).max().orElse(0);
        return stored(boilerKw) >= lossKw ? boilerKw : supplyKw(network, cluster);
    }

    /** What boiler and heat pump give together at the coldest inlet. */
    private static double supplyKw(Network network, Cluster cluster) {
        HeatPump pump = cluster.find(HeatPump.class);
        double supplyKw = cluster.demand(Service.HEAT).backup().ratedOutputKw();
        if (pump != null) {
            supplyKw += HeatPumpMap.heatKw(pump, pump.maxPowerKw(), HeatPumpMap.coldestInletC(pump, network.fluid()));
        }
        return supplyKw;
    }

    /** The level with which an executed year began. */
    private double newYearKwh(Schedule executed, Cluster cluster) {
        double intakeKw = executed.of(cluster, Tank.CHARGE_KW)[0] - executed.of(cluster, Tank.DISCHARGE_KW)[0];
        return levelBefore(0, executed.of(cluster, Tank.LEVEL_KWH)[0], intakeKw);
    }

    /** What must be in store at the new year to cover the hours that boiler and heat pump together cannot. */
    private double reserveKwh(Network network, Cluster cluster) {
        Demand demand = cluster.demand(Service.HEAT);
        double supplyKw = supplyKw(network, cluster);
        double levelKwh = 0;
        for (int hour = network.hours() - 1; hour >= 0; hour--) {
            levelKwh = levelBefore(hour, levelKwh, supplyKw - demand.kw().at(hour));
        }
        return levelKwh;
    }

    /** What air warmer than the tank leaves in it at the year's end, however much is drawn. */
    private double unavoidableKwh(Series demandKw) {
        double levelKwh = 0;
        for (int hour = 0; hour < demandKw.hours(); hour++) {
            levelKwh = Math.max(0, levelAfter(hour, levelKwh, withinRate(-demandKw.at(hour))));
        }
        return Math.min(capacityKwh, levelKwh);
    }
}
