package org.anergy.simulation;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Demand;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.HotWater;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.tank.Tank;

/** The demands that a schedule's first hours served, which outrank a forecast for hours that have happened. */
public final class ServedDemands {
    /** Half of what the year's balance allows, so that the hours still to plan have the other half. */
    private static final double MOST_SURPLUS_KWH = Tolerance.YEARLY_ENERGY.amount() / 2;

    private ServedDemands() {}

    /**
     * The network with the past hours of each demand that the schedule does not balance set to what it served, unmet
     * demand included. It equals the given network where every demand is balanced.
     */
    public static Network adopt(Network network, Past past) {
        return network.withEdges(network.edges().stream()
                .map(edge -> edge instanceof Cluster cluster ? adopt(cluster, past) : edge)
                .toList());
    }

    private static Cluster adopt(Cluster cluster, Past past) {
        Map<Service, Demand> demands = new EnumMap<>(cluster.demands());
        for (Service service : Service.HEATING_AND_COOLING) {
            Demand demand = cluster.demand(service);
            Series kw = adopt(demand.kw(), past, hour -> servedKw(cluster, service, past.schedule(), hour));
            demands.put(service, new Demand(kw, demand.backup(), demand.dissipationShare()));
        }
        DrivenPlant plant = cluster.find(DrivenPlant.class);
        if (plant == null) {
            return cluster.withDemands(demands);
        }
        HotWater water = plant.hotWater();
        Series kw = adopt(water.demandKw(), past, hour -> hotWaterKw(cluster, past.schedule(), hour));
        demands.put(
                Service.HOT_WATER,
                new Demand(kw, cluster.demand(Service.HOT_WATER).backup(), 0));
        HotWater served = new HotWater(kw, water.heater(), water.electric(), water.exchangerKw(), water.pumpKw());
        return cluster.withDemands(demands)
                .with(
                        DrivenPlant.class,
                        new DrivenPlant(
                                plant.well(),
                                plant.solarField(),
                                plant.chiller(),
                                plant.cooling(),
                                served,
                                plant.stores()));
    }

    private static Series adopt(Series forecastKw, Past past, IntToDoubleFunction served) {
        double[] kw = forecastKw.toArray();
        double worstKw = 0;
        double surplusKwh = 0;
        for (int hour = 0; hour < past.hours(); hour++) {
            double servedKw = served.applyAsDouble(hour);
            // A missing or negative number is left for the replay to name.
            if (servedKw >= -Tolerance.POWER.amount()) {
                worstKw = Math.max(worstKw, Math.abs(servedKw - kw[hour]));
                surplusKwh += servedKw - kw[hour];
                kw[hour] = Math.max(0, servedKw);
            }
        }
        boolean differs = worstKw > Tolerance.POWER.amount() || Math.abs(surplusKwh) > MOST_SURPLUS_KWH;
        return differs ? Series.of(kw) : forecastKw;
    }

    private static double hotWaterKw(Cluster cluster, Schedule schedule, int hour) {
        return schedule.of(cluster, PlantColumns.HOT_WATER_EXCHANGER_KW)[hour]
                + schedule.of(cluster, PlantColumns.WATER_HEATER_KW)[hour]
                + schedule.of(cluster, PlantColumns.UNMET_HOT_WATER_KW)[hour]
                - schedule.of(cluster, PlantColumns.HOT_WATER_INTAKE_KW)[hour];
    }

    private static double servedKw(Cluster cluster, Service service, Schedule schedule, int hour) {
        ToDoubleFunction<Column> kw = quantity -> schedule.of(cluster, quantity)[hour];
        double releasedKw =
                service == Service.HEAT ? kw.applyAsDouble(Tank.DISCHARGE_KW) - kw.applyAsDouble(Tank.CHARGE_KW) : 0;
        return schedule.fromNetworkKw(cluster, service, hour)
                + kw.applyAsDouble(DemandColumns.backupKw(service))
                + kw.applyAsDouble(DemandColumns.unmetKw(service))
                - kw.applyAsDouble(DemandColumns.dissipatedKw(service))
                + releasedKw
                + DrivenCheck.suppliedKw(cluster, service, schedule, hour);
    }
}
