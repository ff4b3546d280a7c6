package org.anergy.planning.window;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Demand;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.anergy.planning.buildings.ColumnWriter;
import org.anergy.planning.plant.Shortfall;
import org.anergy.planning.plant.Tariff;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;
import org.anergy.solver.Solution;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * One demand in a window. Whatever stands for the fluid adds what the network delivers.
 *
 * <pre>
 * delivered + backup + standby + unmet + discharge = demand + charge + dissipated
 * </pre>
 *
 * <p>Unmet demand costs more than the backup and the standby, so those are at their limits first.
 */
final class DemandRows {
    /** In typical prices a kW. It keeps heat from being dissipated where that gains nothing. */
    private static final double DISSIPATION_CHARGE = 1e-4;

    /** By step. */
    final int[] balances;

    final int[] dissipated;

    /** What the window may dissipate in all. */
    final double spareKwh;

    private final Window window;
    private final Cluster cluster;
    private final Service service;
    private final Map<Column, int[]> columns = new LinkedHashMap<>();
    private final int capRow;

    DemandRows(LinearModel model, WindowProblem problem, Cluster cluster, Service service, @Nullable StoreRows store) {
        this.cluster = cluster;
        this.service = service;
        window = problem.window;
        Demand demand = cluster.demand(service);
        Tariff tariff = problem.tariff;
        spareKwh = spareKwh(problem, cluster, service);
        IntToDoubleFunction backupPrice = hour -> problem.scaled(tariff.backupPrice(demand, service, hour));
        addColumn(
                DemandColumns.backupKw(service),
                hour -> model.addVariable(0, demand.backup().maxOutputKw(hour), backupPrice.applyAsDouble(hour)));
        addColumn(
                DemandColumns.unmetKw(service),
                hour -> model.addVariable(
                        0,
                        demand.kw().at(hour),
                        backupPrice.applyAsDouble(hour) + problem.scaled(tariff.unmetPrice())));
        Column standby = standbyColumn(cluster, service);
        if (standby != null) {
            addColumn(
                    standby,
                    hour -> model.addVariable(0, LinearModel.INFINITY, problem.scaled(tariff.electricity(hour))));
        }
        balances = new int[window.steps()];
        for (int step = 0; step < balances.length; step++) {
            Expression supplied = new Expression().add(-1, problem.addBreach(model));
            for (int[] variables : columns.values()) {
                supplied.add(1, variables[step]);
            }
            if (store != null) {
                supplied.add(1, store.discharges[step]).add(-1, store.charges[step]);
            }
            balances[step] = model.addEqual(supplied, demand.kw().at(window.hour(step)));
        }
        dissipated = addColumn(
                DemandColumns.dissipatedKw(service), hour -> model.addVariable(0, spareKwh, DISSIPATION_CHARGE));
        Expression total = new Expression();
        for (int step = 0; step < balances.length; step++) {
            model.addTerm(balances[step], -1, dissipated[step]);
            total.add(1, dissipated[step]);
        }
        capRow = model.addAtMost(total, spareKwh);
    }

    /** What the hours outside the window leave of a demand's cap on dissipation. */
    static double spareKwh(WindowProblem problem, Cluster cluster, Service service) {
        double capKwh =
                service == Service.HOT_WATER ? 0 : cluster.demand(service).dissipationCapKwh();
        double[] plannedKw = problem.planned.read(cluster, DemandColumns.dissipatedKw(service));
        return capKwh == 0
                ? 0
                : Math.max(
                        0,
                        capKwh
                                - StatUtils.sum(plannedKw)
                                + problem.window
                                        .hours()
                                        .mapToDouble(hour -> plannedKw[hour])
                                        .sum());
    }

    /** Adds what the cluster's standby gives to this demand in a step. */
    void addStandby(Expression sum, int step) {
        int[] variables = columns.get(standbyColumn(cluster, service));
        if (variables != null) {
            sum.add(1, variables[step]);
        }
    }

    /** What a kWh dissipated costs the other steps, in typical prices. */
    double dissipationPrice(Solution solution) {
        return DISSIPATION_CHARGE - solution.dual(capRow);
    }

    void write(Solution solution, Schedule schedule) {
        columns.forEach((column, variables) -> {
            ColumnWriter writer = new ColumnWriter(schedule, cluster, column);
            for (int step = 0; step < variables.length; step++) {
                writer.set(window.hour(step), Shortfall.beyondRounding(solution.value(variables[step])));
            }
        });
    }

    private static @Nullable Column standbyColumn(Cluster cluster, Service service) {
        Standby standby = cluster.find(Standby.class);
        return standby == null ? null : standby.output(service);
    }

    private int[] addColumn(Column column, IntUnaryOperator ofHour) {
        int[] variables = window.hours().map(ofHour).toArray();
        columns.put(column, variables);
        return variables;
    }
}
