package org.anergy.planning.relaxation;

import java.util.List;
import org.anergy.network.Cluster;
import org.anergy.network.Service;
import org.anergy.solver.Expression;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.anergy.technology.tank.Tank;

/**
 * Puts a cluster's plant in the order in which the fluid passes it, and sets it against the demands.
 *
 * <p>A step of several hours hides the hours whose demand is outside the heat pump's range. The pump reaches those only
 * by dissipating, or through a tank that it fills once in the step:
 *
 * <pre>
 * Q ≤ reachable share · demand + dissipated + S / step length
 * </pre>
 */
final class ClusterConstraints {
    private ClusterConstraints() {}

    /** Returns the size of the cluster's tank in kWh, which is zero without one. */
    static Expression add(Formulation f, Cluster cluster, List<Conduit> conduits, List<MixingConstraints> mixing) {
        Tank tank = cluster.find(Tank.class);
        TankConstraints store = tank == null ? null : new TankConstraints(f, cluster.id(), tank);
        Expression capacityKwh = store == null ? new Expression() : Expression.of(store.capacityKwh);
        HeatPump pump = cluster.find(HeatPump.class);
        DemandConstraints heating = new DemandConstraints(f, cluster, Service.HEAT);
        double[] reachable = pump == null
                ? new double[0]
                : HeatPumpConstraints.reachableShares(
                        f, pump, cluster.demand(Service.HEAT).kw());
        for (Conduit conduit : conduits) {
            int step = conduit.step;
            boolean outlet = pump != null
                    && (store != null
                            || !f.wholeSteps()
                            || heating.mostKw(step) >= HeatPumpConstraints.leastKw(pump, f.network.fluid()));
            Expression heatKw = pump == null || !outlet || conduit.maxFlowKgPerS() == 0
                    ? new Expression()
                    : HeatPumpConstraints.add(f, pump, conduit, mixing.get(step).inletTemperature(conduit));
            Expression supplyKw = new Expression().add(1, heatKw);
            Expression dissipatedKw =
                    heating.balance(step, store == null ? supplyKw : supplyKw.add(1, store.outputKw(step)));
            if (pump != null && !f.wholeSteps()) {
                f.model.addAtMost(
                        heatKw.add(-1, dissipatedKw).add(-1 / f.resolution.stepHours(), capacityKwh),
                        reachable[step] * heating.demandKw(step));
            }
        }
        for (Service service : Service.COOLING) {
            addCooling(f, cluster, service, conduits);
        }
        return capacityKwh;
    }

    private static void addCooling(Formulation f, Cluster cluster, Service service, List<Conduit> conduits) {
        Exchanger exchanger = cluster.find(Exchanger.class, service);
        NetworkChiller chiller = cluster.find(NetworkChiller.class, service);
        DemandConstraints cooling = new DemandConstraints(f, cluster, service);
        for (Conduit conduit : conduits) {
            double wantedKw = cooling.mostKw(conduit.step);
            Expression supplyKw = new Expression();
            if (exchanger != null) {
                supplyKw.add(
                        1, ExchangerConstraints.add(f, exchanger, Names.of(service) + "_exchanger", conduit, wantedKw));
            }
            if (chiller != null) {
                supplyKw.add(
                        1,
                        NetworkChillerConstraints.add(
                                f, chiller, Names.of(service) + "_network_chiller", conduit, wantedKw));
            }
            cooling.balance(conduit.step, supplyKw);
        }
    }
}
