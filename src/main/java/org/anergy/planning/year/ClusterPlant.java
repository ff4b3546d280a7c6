package org.anergy.planning.year;

import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.FlowGraph;
import org.anergy.planning.hour.HourTerms;
import org.anergy.planning.hour.UnitTerms;
import org.anergy.planning.plant.Shortfall;
import org.anergy.planning.plant.Tariff;
import org.anergy.planning.stores.StorePolicy;
import org.anergy.planning.stores.StoreRun;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.solver.ConvexCurve;
import org.anergy.technology.Quantity;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.heatpump.plan.HeatPumpMap;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.jspecify.annotations.Nullable;

/** One cluster's plant as it goes through the hours: it prices the network's help, and then supplies the rest. */
public final class ClusterPlant {
    /** Points at which the cost of a tank's heat is sampled, besides its ends. */
    private static final int TANK_POINTS = 6;

    private final Cluster cluster;
    private final int index;
    private final double startCharge;
    private final double leastHeatKw;
    private final double[] capacitiesKw = new double[Service.HEATING_AND_COOLING.size()];
    private final double[] chillerStartCharges = new double[Service.HEATING_AND_COOLING.size()];
    private final Shortfall[] shortfalls = new Shortfall[Service.HEATING_AND_COOLING.size()];
    private final @Nullable StoreRun choice;

    /** By service, whether its network chiller rested in the hour before. */
    private final boolean[] rested = new boolean[Service.HEATING_AND_COOLING.size()];

    private boolean running = true;

    /** The plant of the cluster with that index. It needs a policy if it has a tank. */
    public ClusterPlant(
            Network network, int index, Tariff tariff, @Nullable StorePolicy policy, @Nullable Schedule schedule) {
        this.index = index;
        cluster = network.clusters().get(index);
        startCharge = tariff.startCharge(index);
        HeatPump pump = cluster.find(HeatPump.class);
        leastHeatKw = pump == null ? 0 : HeatPumpMap.leastHeatKw(pump, network.fluid());
        for (Service service : Service.HEATING_AND_COOLING) {
            Exchanger exchanger = cluster.find(Exchanger.class, service);
            capacitiesKw[service.position()] = exchanger == null ? 0 : exchanger.capacityKw();
            shortfalls[service.position()] = new Shortfall(tariff, cluster, service);
            chillerStartCharges[service.position()] = tariff.chillerStartCharge(index, service);
        }
        capacitiesKw[0] = pump == null ? 0 : HeatPumpMap.mostHeatKw(pump, network.fluid());
        choice = policy == null || schedule == null ? null : policy.start(cluster, shortfalls[0], schedule);
    }

    /** Fills in the terms of this cluster's units. */
    public void offer(int hour, HourTerms terms) {
        for (Service service : Service.HEATING_AND_COOLING) {
            int unit = FlowGraph.unit(index, service);
            Shortfall shortfall = shortfalls[service.position()];
            shortfall.startHour(hour, terms.units.get(unit).dissipationCost);
            double charge = service == Service.HEAT && !running ? startCharge : 0;
            if (service == Service.HEAT && choice != null) {
                choice.moveTo(hour);
                offerThroughTank(terms.units.get(unit), choice, charge);
            } else {
                terms.units.get(unit).idleCost = shortfall.cost(shortfall.demandKw());
                shortfall.offer(terms.units.get(unit).runningCost, capacitiesKw[service.position()], charge);
            }
            NetworkChiller chiller = cluster.find(NetworkChiller.class, service);
            if (chiller != null) {
                shortfall.offer(
                        terms.units.get(unit).chillingCost,
                        chiller.capacityKw(),
                        rested[service.position()] ? chillerStartCharges[service.position()] : 0);
            }
        }
    }

    /** Serves what the dispatch of the offered hour leaves, writes it all down and moves on to the next hour. */
    public void settle(int hour, Dispatch dispatch, Schedule schedule) {
        int heatPump = FlowGraph.unit(index, Service.HEAT);
        running = dispatch.pattern().runs(heatPump);
        schedule.of(cluster, HeatPump.POWER_KW)[hour] = dispatch.heatPumpPowerKw(index);
        double intakeKw = choice == null ? 0 : choice.settle(dispatch.deliveredKw(heatPump), running);
        for (Service service : Service.HEATING_AND_COOLING) {
            Shortfall shortfall = shortfalls[service.position()];
            int unit = FlowGraph.unit(index, service);
            double deliveredKw = dispatch.deliveredKw(unit);
            double shortKw = shortfall.demandKw() - deliveredKw + (service == Service.HEAT ? intakeKw : 0);
            boolean chills = dispatch.pattern().chills(unit);
            rested[service.position()] = !chills;
            schedule.of(cluster, Quantity.fromNetwork(service))[hour] = chills ? 0 : deliveredKw;
            if (service != Service.HEAT) {
                schedule.of(cluster, NetworkChiller.coolingKw(service))[hour] = chills ? deliveredKw : 0;
                schedule.of(cluster, NetworkChiller.powerKw(service))[hour] =
                        chills ? dispatch.chillerPowerKw(unit) : 0;
            }
            schedule.of(cluster, DemandColumns.backupKw(service))[hour] =
                    Math.max(0, Math.min(shortfall.backupKw(), shortKw));
            schedule.of(cluster, DemandColumns.unmetKw(service))[hour] = Math.max(0, shortKw - shortfall.backupKw());
            schedule.of(cluster, DemandColumns.dissipatedKw(service))[hour] = Math.max(0, -shortKw);
        }
    }

    private void offerThroughTank(UnitTerms terms, StoreRun options, double charge) {
        terms.idleCost = options.cost(0, false);
        double mostKw = Math.min(capacitiesKw[0], options.mostHeatKw());
        ConvexCurve curve = terms.runningCost.clear();
        if (mostKw <= leastHeatKw) {
            curve.add(0, terms.idleCost);
            return;
        }
        double demandKw = shortfalls[0].demandKw();
        for (int point = 0; point <= TANK_POINTS; point++) {
            double kw = leastHeatKw + (mostKw - leastHeatKw) * point / TANK_POINTS;
            if (point > 0 && demandKw < kw) {
                curve.add(demandKw, options.cost(demandKw, true) + charge);
            }
            curve.add(kw, options.cost(kw, true) + charge);
        }
    }
}
