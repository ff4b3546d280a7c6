package org.anergy.planning.buildings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Fluid;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.planning.plant.Tariff;
import org.anergy.planning.stores.Outlook;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Places;
import org.anergy.solver.Matrices;

/**
 * What the year's targets lead all clusters to expect of the network, hour by hour, for the look-ahead of their stores.
 */
public final class NetworkOutlook {
    /** Stands for the resistance to the ground of a network that has none. */
    private static final double NO_GROUND_K_PER_KW = 1e6;
    /** Each kW drawn is taken to make at least so much waiting cooling possible. */
    private static final double LEAST_COOLING_PER_DRAW = 0.5;

    final Network network;
    final Tariff tariff;
    final Places places;
    final double[] inletC;
    final double[] heatPrice;
    /** The cooling that all clusters could give to the fluid. */
    final double[] coolingKw;

    private final double heatKwh;
    private final double fieldsKwPerK;
    /**
     * Each store's part of the cooling that waits in clusters which have no store, and whose own heating cannot run.
     */
    private final WaitingCooling unattended;
    /**
     * By hour: cooling for which the ground is too warm, what each kW drawn from the fluid makes possible of it, and
     * its worth.
     */
    static final class WaitingCooling {
        final double[] kw;
        final double[] perDraw;
        final double[] worth;

        WaitingCooling(double[] kw, double[] perDraw, double[] worth) {
            this.kw = kw;
            this.perDraw = perDraw;
            this.worth = worth;
        }
    }
    /** Takes, by hour, the fields' mean wall and what a kWh of their heat costs. */
    public NetworkOutlook(Network network, Tariff tariff, double[] wallsC, double[] heatPrice) {
        this.network = network;
        this.tariff = tariff;
        this.heatPrice = heatPrice;
        places = new Places(network);
        Fluid fluid = network.fluid();
        int hours = network.hours();
        inletC = Arrays.stream(wallsC)
                .map(wallC -> network.fields().isEmpty()
                        ? (fluid.minC() + fluid.maxC()) / 2
                        : Math.max(fluid.minC(), Math.min(fluid.maxC(), wallC)))
                .toArray();
        heatKwh = network.clusters().stream()
                .mapToDouble(cluster -> cluster.demand(Service.HEAT).kw().sum())
                .sum();
        fieldsKwPerK = network.fields().stream()
                .mapToDouble(field -> field.conductanceKwPerK(
                        fluid.specificHeatKjPerKgK() * field.link().maxFlowKgPerS()))
                .sum();
        coolingKw = new double[hours];
        unattended = new WaitingCooling(new double[hours], new double[hours], new double[hours]);
        long stores = network.clusters().stream()
                .filter(cluster -> cluster.find(HeatStore.class) != null)
                .count();
        for (Cluster cluster : network.clusters()) {
            Service.COOLING.stream()
                    .filter(cluster::networkServes)
                    .forEach(service -> Matrices.addMultiple(
                            coolingKw, 1, cluster.demand(service).kw().toArray(), hours));
            FluidUnit heating = places.heating(cluster);
            Series demandKw = cluster.demand(Service.HEAT).kw();
            if (cluster.find(HeatStore.class) == null) {
                addWaiting(
                        unattended,
                        cluster,
                        hour -> heating == null || demandKw.at(hour) < heating.leastKw(inletC[hour])
                                ? 1.0 / stores
                                : 0);
            }
        }
    }
    /** For a cluster with a store. Where no fluid can reach it, nothing heats it from the network. */
    public Outlook of(Cluster cluster, boolean reached) {
        WaitingCooling waiting =
                new WaitingCooling(unattended.kw.clone(), unattended.perDraw.clone(), unattended.worth.clone());
        addWaiting(waiting, cluster, hour -> 1);
        return new ClusterOutlook(this, cluster, reached, waiting);
    }
    /** A cluster's part of what all have from the ground and from each other. */
    double share(Cluster cluster) {
        return heatKwh > 0 ? cluster.demand(Service.HEAT).kw().sum() / heatKwh : 1;
    }
    /**
     * How far a cluster's inlet falls below the wall for each kW that it draws through its share of the fields, at full
     * flow.
     */
    double groundKPerKw(Cluster cluster, double rateKwPerK) {
        return fieldsKwPerK == 0 && !network.sources().isEmpty()
                ? 0
                : Math.max(0, Math.min(NO_GROUND_K_PER_KW, 1 / (share(cluster) * fieldsKwPerK)) - 1 / rateKwPerK);
    }

    private void addWaiting(WaitingCooling waiting, Cluster cluster, IntToDoubleFunction part) {
        List<List<FluidUnit>> units = places.of(cluster);
        for (Service service : Service.COOLING) {
            Demand demand = cluster.demand(service);
            FluidUnit unit = units.get(Places.index(0, service)).stream()
                    .max(Comparator.comparingDouble(FluidUnit::warmestInletC))
                    .orElse(null);
            for (int hour = 0; unit != null && hour < inletC.length; hour++) {
                if (inletC[hour] > unit.warmestInletC() && part.applyAsDouble(hour) > 0) {
                    unit.moveTo(hour);
                    waiting.kw[hour] +=
                            part.applyAsDouble(hour) * Math.min(demand.kw().at(hour), unit.mostKw(0));
                    double perDraw =
                            (unit.warmestOutletC() - unit.warmestInletC()) / (inletC[hour] - unit.warmestInletC());
                    waiting.perDraw[hour] = Math.max(waiting.perDraw[hour], Math.max(perDraw, LEAST_COOLING_PER_DRAW));
                    waiting.worth[hour] = Math.max(0, tariff.backupPrice(demand, service, hour) + heatPrice[hour]);
                }
            }
        }
    }
}
