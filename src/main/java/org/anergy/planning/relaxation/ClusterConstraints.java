package org.anergy.planning.relaxation;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Equipment;
import org.anergy.network.HeatStore;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.anergy.solver.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Puts a cluster's plant in the order in which the fluid passes it, and sets it against the demands. A standby unit
 * shares its size among the demands that it serves.
 *
 * <p>A step of several hours hides the hours whose demand is outside a unit's range. The unit reaches those only by
 * dissipating, or through a store that it fills once in the step:
 *
 * <pre>Q ≤ reachable share · demand + dissipated + S / step length</pre>
 */
final class ClusterConstraints {
    /** What heats comes first in the fluid. */
    private static final List<Service> IN_ORDER =
            List.of(Service.HEAT, Service.HOT_WATER, Service.LOW_COOLING, Service.HIGH_COOLING);

    private final Formulation f;
    private final Cluster cluster;
    private final List<Conduit> conduits;
    private final @Nullable StoreConstraints store;
    private final Expression capacityKwh;
    private final RelaxedRows.Place place;
    private final IdentityHashMap<Equipment, RelaxedRows.Unit> units = new IdentityHashMap<>();
    private final Map<Standby, int[]> standbyRows = new HashMap<>();

    private ClusterConstraints(Formulation f, Cluster cluster, List<Conduit> conduits, ToIntFunction<Conduit> inlet) {
        this.f = f;
        this.cluster = cluster;
        this.conduits = conduits;
        HeatStore heatStore = cluster.find(HeatStore.class);
        store = heatStore == null ? null : new StoreConstraints(f, cluster.id(), heatStore);
        capacityKwh = store == null ? new Expression() : Expression.of(store.capacityKwh);
        place = new RelaxedRows.Place(f, inlet, heatStore);
    }

    /** Returns the size of the cluster's store in kWh, which is zero without one. */
    static Expression add(Formulation f, Cluster cluster, List<Conduit> conduits, ToIntFunction<Conduit> inlet) {
        ClusterConstraints constraints = new ClusterConstraints(f, cluster, conduits, inlet);
        IN_ORDER.forEach(constraints::serve);
        return constraints.capacityKwh;
    }

    private void serve(Service service) {
        List<RelaxedRows.Unit> serving = cluster.equipment().stream()
                .filter(piece -> piece.delivery(service) != null)
                .map(piece -> units.computeIfAbsent(piece, place::unit))
                .toList();
        List<Standby> standby = cluster.all(Standby.class).stream()
                .filter(unit -> unit.output(service) != null)
                .toList();
        if (service == Service.HOT_WATER && serving.isEmpty() && standby.isEmpty()) {
            return;
        }
        DemandConstraints demand = new DemandConstraints(f, cluster, service);
        StoreConstraints buffer = service == Service.HEAT ? store : null;
        double[] reachable = serving.size() == 1 && !f.wholeSteps()
                ? serving.get(0).reachableShares(cluster.demand(service).kw())
                : null;
        for (Conduit conduit : conduits) {
            int step = conduit.step;
            Expression deliveredKw = new Expression();
            if (conduit.maxFlowKgPerS() > 0) {
                serving.forEach(unit -> deliveredKw.add(1, unit.deliver(service, conduit, demand.mostKw(step))));
            }
            Expression supplyKw = new Expression().add(1, deliveredKw);
            standby.forEach(unit -> supplyKw.add(1, standbyKw(unit, service, step)));
            Expression dissipatedKw =
                    demand.balance(step, buffer == null ? supplyKw : supplyKw.add(1, buffer.outputKw(step)));
            if (reachable != null) {
                deliveredKw.add(-1, dissipatedKw).add(buffer == null ? 0 : -1 / f.resolution.stepHours(), capacityKwh);
                f.model.addAtMost(deliveredKw, reachable[step] * demand.demandKw(step));
            }
        }
    }

    private int standbyKw(Standby unit, Service service, int step) {
        int[] rows = standbyRows.computeIfAbsent(
                unit,
                any -> IntStream.range(0, conduits.size())
                        .map(each -> {
                            f.names.begin(cluster.id(), "standby", each);
                            return f.model.addAtMost(new Expression(), unit.maxKw());
                        })
                        .toArray());
        f.names.begin(cluster.id(), "standby", step);
        int kw = f.upTo(Names.of(service) + "_kw", unit.maxKw());
        f.model.addTerm(rows[step], 1, kw);
        f.buy(step, f.electricityPerKwh[step], kw);
        return kw;
    }
}
