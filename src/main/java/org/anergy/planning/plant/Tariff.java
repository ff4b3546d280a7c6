package org.anergy.planning.plant;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Demand;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Places;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Switching;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** The objective's price of everything that a plan buys or is charged for. */
public final class Tariff {
    /** Unmet demand costs this many times the dearest bought kWh, which puts it ahead of any saving. */
    private static final double UNMET_FACTOR = 100;

    private final Network network;
    private final double[] electricity;
    private final double[] gas;
    private final double typicalCost;
    /** By cluster and service, the size of the baseline's cost in a mean hour. */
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
        serviceCosts = new double[network.clusters().size()][Service.ALL.size()];
        double magnitude = 0;
        double total = 0;
        double demandKwh = 0;
        double dearest = Arrays.stream(electricity).map(Math::abs).max().orElse(0);
        for (int index = 0; index < serviceCosts.length; index++) {
            for (Service service : Service.ALL) {
                Demand demand = network.clusters().get(index).demand(service);
                boolean priced = service != Service.HOT_WATER || demand.kw().sum() > 0;
                for (int hour = 0; priced && hour < hours; hour++) {
                    double price = backupPrice(demand, service, hour);
                    total += price * demand.kw().at(hour);
                    serviceCosts[index][service.position()] +=
                            Math.abs(price) * demand.kw().at(hour) / hours;
                    dearest = Math.max(dearest, Math.abs(price));
                }
                magnitude += serviceCosts[index][service.position()];
                demandKwh += demand.kw().sum();
            }
        }
        baseline = total;
        typicalPrice = magnitude > 0 ? magnitude * hours / demandKwh : dearest > 0 ? dearest : 1;
        typicalCost = magnitude > 0 ? magnitude : typicalPrice;
        unmetPrice = UNMET_FACTOR * Math.max(dearest, typicalPrice);
    }

    public double electricity(int hour) {
        return electricity[hour];
    }

    public double gas(int hour) {
        return gas[hour];
    }
    /** The price of a kWh from a demand's backup. */
    public double backupPrice(Demand demand, Service service, int hour) {
        return (demand.backup().burnsGas(service) ? gas : electricity)[hour]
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
    public double costOf(Schedule schedule, EdgeGraph graph) {
        Places places = new Places(network);
        return StatUtils.sum(IntStream.range(0, graph.edges.length)
                .parallel()
                .mapToDouble(index -> {
                    Edge edge = graph.edges[index];
                    double cost = edge instanceof Cluster cluster ? shortfallCost(schedule, cluster) : 0;
                    for (List<FluidUnit> modes : places.of(edge)) {
                        for (FluidUnit unit : modes) {
                            cost += unit.boughtCost(schedule, edge, electricity, gas);
                        }
                    }
                    double[] flowsKgPerS = schedule.flowKgPerS(edge);
                    for (int hour = 0; hour < flowsKgPerS.length; hour++) {
                        cost += electricity[hour] * graph.pumpKw(index, flowsKgPerS[hour] / graph.stepKgPerS);
                    }
                    return cost;
                })
                .toArray());
    }

    /** What a schedule is charged for its starts and reversals. */
    public double chargesOf(Schedule schedule) {
        Places places = new Places(network);
        List<Edge> edges = network.edges();
        double charges = 0;
        for (int station = 0; station < edges.size() - network.branches().size(); station++) {
            Edge edge = edges.get(station);
            charges += reversalCharge(station) * Switching.reversals(schedule, edge);
            for (List<FluidUnit> modes : places.of(edge)) {
                for (FluidUnit unit : modes) {
                    if (unit.isChargedForStarts()) {
                        double[] kw = schedule.read(edge, unit.column(0));
                        charges += startCharge(station, unit)
                                * IntStream.range(1, kw.length)
                                        .filter(hour -> kw[hour] > 0 && kw[hour - 1] == 0)
                                        .count();
                    }
                }
            }
        }
        return charges;
    }

    /** For starting a cluster's unit whose starts count. */
    public double startCharge(int cluster, FluidUnit unit) {
        Service service = unit.services().get(0);
        return service.isCooling() ? coolingStartCharge(cluster, service) : startCharge(cluster);
    }

    /** The baseline's mean cost of a kWh; always positive. */
    public double typicalPrice() {
        return typicalPrice;
    }

    /** The baseline's mean cost of an hour; always positive. */
    public double typicalCost() {
        return typicalCost;
    }
    /** For starting what heats a cluster from the fluid; 0 if its starts do not count. */
    public double startCharge(int cluster) {
        FluidUnit heating = new Places(network).heating(network.clusters().get(cluster));
        return heating == null || !heating.isChargedForStarts()
                ? 0
                : StatUtils.sum(serviceCosts[cluster]) * network.operation().startChargeMinutes() / 60;
    }
    /**
     * The start of a unit that cools is measured by its own demand alone, which may be a small part of the cluster's.
     */
    public double coolingStartCharge(int cluster, Service service) {
        return serviceCosts[cluster][service.position()] * network.operation().startChargeMinutes() / 60;
    }

    /** The charge for a cluster or a field, by its edge index. */
    public double reversalCharge(int station) {
        double hourly = station < serviceCosts.length
                ? StatUtils.sum(serviceCosts[station])
                : typicalCost() / Math.max(1, serviceCosts.length);
        return hourly * network.operation().reversalChargeMinutes() / 60;
    }

    /** The charge for a kg/s in any edge for an hour. */
    public double flowCharge() {
        return network.operation().flowChargeK() * network.fluid().specificHeatKjPerKgK() * typicalPrice;
    }

    private double shortfallCost(Schedule schedule, Cluster cluster) {
        double cost = 0;
        Standby standby = cluster.find(Standby.class);
        for (Service service : Service.ALL) {
            Demand demand = cluster.demand(service);
            double[] backupKw = schedule.read(cluster, DemandColumns.backupKw(service));
            double[] unmetKw = schedule.read(cluster, DemandColumns.unmetKw(service));
            for (int hour = 0; hour < backupKw.length; hour++) {
                cost += backupPrice(demand, service, hour) * (backupKw[hour] + unmetKw[hour]);
            }
            Column output = standby == null ? null : standby.output(service);
            cost += output == null ? 0 : MathArrays.linearCombination(electricity, schedule.read(cluster, output));
        }
        return cost;
    }
}
