package org.anergy.planning.plant;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.apache.commons.math3.util.MathArrays;

/** The objective's price of everything that a district's plan buys or is charged for. */
public final class Tariff {
    /** Unmet demand costs this many times the dearest bought kWh, which puts it ahead of any saving. */
    private static final double UNMET_FACTOR = 100;

    private final Network network;
    private final double[] electricity;
    private final double[] gas;
    private final double[] clusterCosts;
    private final double[][] serviceCosts;
    private final double baseline;
    private final double typicalPrice;
    private final double unmetPrice;

    public Tariff(Network network, Objective objective) {
        this.network = network;
        int hours = network.hours();
        electricity = IntStream.range(0, hours)
                .mapToDouble(hour -> objective.perKwh(network.electricity(), hour))
                .toArray();
        gas = IntStream.range(0, hours)
                .mapToDouble(hour -> objective.perKwh(network.gas(), hour))
                .toArray();
        clusterCosts = new double[network.clusters().size()];
        serviceCosts = new double[clusterCosts.length][Service.HEATING_AND_COOLING.size()];
        double total = 0;
        double demandKwh = 0;
        double dearest = Arrays.stream(electricity).map(Math::abs).max().orElse(0);
        for (int index = 0; index < clusterCosts.length; index++) {
            for (Service service : Service.HEATING_AND_COOLING) {
                Demand demand = network.clusters().get(index).demand(service);
                for (int hour = 0; hour < hours; hour++) {
                    double price = backupPrice(demand, service, hour);
                    total += price * demand.kw().at(hour);
                    clusterCosts[index] += Math.abs(price) * demand.kw().at(hour) / hours;
                    serviceCosts[index][service.position()] +=
                            Math.abs(price) * demand.kw().at(hour) / hours;
                    demandKwh += demand.kw().at(hour);
                    dearest = Math.max(dearest, Math.abs(price));
                }
            }
        }
        baseline = total;
        double magnitude = Arrays.stream(clusterCosts).sum() * hours;
        typicalPrice = magnitude > 0 ? magnitude / demandKwh : dearest > 0 ? dearest : 1;
        unmetPrice = UNMET_FACTOR * Math.max(dearest, typicalPrice);
    }

    public double electricity(int hour) {
        return electricity[hour];
    }

    /** The price of a kWh from a demand's boiler or chiller. */
    public double backupPrice(Demand demand, Service service, int hour) {
        return (service == Service.HEAT ? gas : electricity)[hour]
                / demand.backup().outputPerInput(hour);
    }

    /** What an unmet kWh costs on top of its backup's price. */
    public double unmetPrice() {
        return unmetPrice;
    }

    /** The year's cost if boilers and chillers of any size served everything. */
    public double baseline() {
        return baseline;
    }

    /** A schedule's cost, with unmet demand as its backup would serve it and with no charges. */
    public double costOf(Schedule schedule) {
        double cost = 0;
        for (Cluster cluster : network.clusters()) {
            cost += MathArrays.linearCombination(electricity, schedule.of(cluster, HeatPump.POWER_KW));
            for (Service service : Service.COOLING) {
                cost += MathArrays.linearCombination(
                        electricity, schedule.of(cluster, NetworkChiller.powerKw(service)));
            }
            for (Service service : Service.HEATING_AND_COOLING) {
                double[] kw = MathArrays.ebeAdd(
                        schedule.of(cluster, DemandColumns.backupKw(service)),
                        schedule.of(cluster, DemandColumns.unmetKw(service)));
                cost += cluster.demand(service).backup().inputCost(service == Service.HEAT ? gas : electricity, kw);
            }
        }
        for (Edge edge : network.edges()) {
            double[] kw = Arrays.stream(schedule.flowKgPerS(edge))
                    .map(flow -> network.pumpPowerKw(edge, flow))
                    .toArray();
            cost += MathArrays.linearCombination(electricity, kw);
        }
        return cost;
    }

    /** The baseline's mean cost of a kWh; always positive. */
    public double typicalPrice() {
        return typicalPrice;
    }

    /** The baseline's mean cost of an hour; always positive. */
    public double typicalCost() {
        double sum = Arrays.stream(clusterCosts).sum();
        return sum > 0 ? sum : typicalPrice;
    }

    public double startCharge(int cluster) {
        return clusterCosts[cluster] * network.operation().startChargeMinutes() / 60;
    }

    /** A network chiller's start is measured by its own demand alone, which may be a small part of the cluster's. */
    public double chillerStartCharge(int cluster, Service service) {
        return serviceCosts[cluster][service.position()] * network.operation().startChargeMinutes() / 60;
    }

    /** The charge for a cluster or a field, by its edge index. */
    public double reversalCharge(int station) {
        double hourly = station < clusterCosts.length
                ? clusterCosts[station]
                : typicalCost() / Math.max(1, clusterCosts.length);
        return hourly * network.operation().reversalChargeMinutes() / 60;
    }

    /** The charge for a kg/s in any edge for an hour. */
    public double flowCharge() {
        return network.operation().flowChargeK() * network.fluid().specificHeatKjPerKgK() * typicalPrice;
    }
}
