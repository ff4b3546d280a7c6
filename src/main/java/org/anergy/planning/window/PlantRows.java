package org.anergy.planning.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.network.Cluster;
import org.anergy.network.HeatStore;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Places;
import org.anergy.schedule.Schedule;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;
import org.anergy.solver.Solution;
import org.jspecify.annotations.Nullable;

/**
 * All that stands behind the units in a window: the demands, the stores, the standbys' sizes and the charges for
 * starts. With {@code u} whether a unit runs, {@code start(t) >= u(t) - u(t - 1)}.
 */
final class PlantRows {
    private final LinearModel model;
    private final WindowProblem problem;
    private final @Nullable StoreRows[] stores;

    /** By cluster and service. */
    private final @Nullable DemandRows[][] demands;

    /** By place and hour; none for a place whose starts are free. */
    private final List<Map<Integer, Integer>> startRows = new ArrayList<>();

    /** Gives rows to the demands that the test accepts. One with a store must be among them. */
    PlantRows(LinearModel model, WindowProblem problem, BiPredicate<Cluster, Service> needsRows) {
        this.model = model;
        this.problem = problem;
        stores = new StoreRows[problem.graph.clusters];
        demands = new DemandRows[stores.length][Service.ALL.size()];
        for (int index = 0; index < stores.length; index++) {
            Cluster cluster = problem.network.clusters().get(index);
            HeatStore store = cluster.find(HeatStore.class);
            stores[index] = store == null ? null : new StoreRows(model, problem, cluster, store);
            for (Service service : Service.ALL) {
                if (needsRows.test(cluster, service)) {
                    demands[index][service.position()] = new DemandRows(
                            model, problem, cluster, service, service == Service.HEAT ? stores[index] : null);
                }
            }
            limitStandby(index, cluster.find(Standby.class));
        }
        for (int place = 0; place < problem.places(); place++) {
            startRows.add(addStarts(place));
        }
    }

    @Nullable
    StoreRows store(int station) {
        return station < stores.length ? stores[station] : null;
    }

    List<StoreRows> stores() {
        return Arrays.stream(stores).flatMap(Stream::ofNullable).toList();
    }

    @Nullable
    DemandRows demand(int cluster, Service service) {
        return demands[cluster][service.position()];
    }

    /** Lets a multiple of a variable serve a demand in a step, if that has rows. */
    void deliver(int cluster, Service service, int step, double kw, int variable) {
        DemandRows demand = demand(cluster, service);
        if (demand != null) {
            model.addTerm(demand.balances[step], kw, variable);
        }
    }

    /** Takes a variable that says whether a unit runs at a place in a step. */
    void run(int place, FluidUnit unit, int step, int variable) {
        int hour = problem.window.hour(step);
        for (int later = 0; unit.isChargedForStarts() && later <= 1; later++) {
            Integer row = startRows.get(place).get(hour + later);
            if (row != null) {
                model.addTerm(row, later == 0 ? -1 : 1, variable);
            }
        }
    }

    void write(Solution solution, Schedule schedule) {
        stores().forEach(store -> store.write(solution, schedule));
        Arrays.stream(demands)
                .flatMap(Arrays::stream)
                .flatMap(Stream::ofNullable)
                .forEach(demand -> demand.write(solution, schedule));
    }

    private void limitStandby(int cluster, @Nullable Standby standby) {
        for (int step = 0; standby != null && step < problem.window.steps(); step++) {
            Expression given = new Expression();
            for (DemandRows demand : demands[cluster]) {
                if (demand != null) {
                    demand.addStandby(given, step);
                }
            }
            model.addAtMost(given, standby.maxKw());
        }
    }

    private Map<Integer, Integer> addStarts(int place) {
        Window window = problem.window;
        Map<Integer, Integer> rows = new HashMap<>();
        FluidUnit unit = problem.units(place, window.hour(0)).stream()
                .filter(FluidUnit::isChargedForStarts)
                .findFirst()
                .orElse(null);
        if (unit != null) {
            double charge = problem.scaled(problem.tariff.startCharge(Places.station(place), unit));
            window.hours()
                    .flatMap(hour -> IntStream.of(hour, hour + 1))
                    .distinct()
                    .filter(hour -> hour > 0 && hour < problem.network.hours())
                    .forEach(hour -> rows.put(
                            hour,
                            model.addAtLeast(
                                    Expression.of(model.addVariable(0, 1, charge)),
                                    runsOutside(place, hour) - runsOutside(place, hour - 1))));
        }
        return rows;
    }

    private int runsOutside(int place, int hour) {
        return !problem.window.contains(hour) && problem.runsCharged(place, hour) ? 1 : 0;
    }
}
