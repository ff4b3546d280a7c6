package org.anergy.planning.window;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.HeatStore;
import org.anergy.network.Service;
import org.anergy.planning.plant.Shortfall;
import org.anergy.schedule.Schedule;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;
import org.anergy.solver.Solution;

/**
 * A cluster's store in a window. With {@code S} its size and {@code z} a binary that is 1 while it charges:
 *
 * <pre>
 * level(t) = (1 - loss) level(t - 1) - standingLoss S + chargeEfficiency charge - discharge / dischargeEfficiency
 * level &lt;= S,   charge + discharge &lt;= S / fullChargeHours
 * charge &lt;= z most,   discharge &lt;= (1 - z) most
 * </pre>
 *
 * <p>The year's last hour comes before its first. A level that an hour outside the window starts from stays as it is.
 */
final class StoreRows {
    /** In typical prices a kW. It keeps a store from cycling where that gains nothing. */
    private static final double CYCLING_CHARGE = 1e-4;

    /**
     * A store whose size is free may grow, but each doubling must earn this share of its cluster's heat. That is more
     * than the starts that it could spare are charged.
     */
    private static final double GROWTH_SHARE = 5e-3;

    final HeatStore store;

    /** By step. */
    final int[] charges;

    final int[] discharges;

    /** By step; empty where charging and discharging together loses nothing, and so does no harm. */
    final int[] switches;

    private final WindowProblem problem;
    private final Cluster cluster;
    private final Window window;
    private final int size;
    private final int[] levels;
    private final int[] balances;

    StoreRows(LinearModel model, WindowProblem problem, Cluster cluster, HeatStore store) {
        this.problem = problem;
        this.cluster = cluster;
        this.store = store;
        window = problem.window;
        double sizeKwh = problem.planned.storeCapacityKwh(cluster);
        boolean sized = window.steps() == problem.network.hours() && sizeKwh < store.maxCapacityKwh();
        double mostKwh = sized ? store.maxCapacityKwh() : sizeKwh;
        double heatKwh = cluster.demand(Service.HEAT).kw().sum();
        size = model.addVariable(
                sizeKwh,
                mostKwh,
                heatKwh > 0 ? GROWTH_SHARE * heatKwh / Math.max(sizeKwh, heatKwh / problem.network.hours()) : 0);
        double mostKw = store.maxKw(mostKwh);
        charges = bySteps(step -> model.addVariable(0, mostKw, CYCLING_CHARGE));
        discharges = bySteps(step -> model.addVariable(0, mostKw, 0));
        levels = bySteps(step -> addLevel(model, window.hour(step), mostKwh));
        balances = bySteps(step -> addBalance(model, step));
        switches = store.chargeEfficiency() * store.dischargeEfficiency() < 1
                ? bySteps(step -> addSwitch(model, step, mostKw))
                : new int[0];
        for (int step = 0; step < window.steps(); step++) {
            addOneWay(model, step);
        }
        for (int step = 0; sized && step < window.steps(); step++) {
            model.addAtMost(Expression.of(levels[step]).add(-1, size), 0);
            model.addAtMost(
                    Expression.of(charges[step]).add(1, discharges[step]).add(-store.maxKw(1), size), 0);
        }
    }

    /** Its charge if positive, and its discharge if negative. */
    double intakeKw(Solution solution, int step) {
        return solution.value(charges[step]) - solution.value(discharges[step]);
    }

    /** What one more kWh in it at a step's end would save, in typical prices. */
    double worth(Solution solution, int step) {
        return -solution.dual(balances[step]);
    }

    double sizeKwh(Solution solution) {
        return Math.max(store.minCapacityKwh(), Math.min(store.maxCapacityKwh(), solution.value(size)));
    }

    /** Its level at a step's end if it takes and gives nothing in that step. */
    double keptKwh(Solution solution, int step) {
        return solution.value(kept(step));
    }

    void write(Solution solution, Schedule schedule) {
        double sizeKwh = sizeKwh(solution);
        schedule.setStoreCapacityKwh(cluster, sizeKwh);
        for (int step = 0; step < window.steps(); step++) {
            int hour = window.hour(step);
            schedule.of(cluster, store.charge())[hour] = Shortfall.beyondRounding(intakeKw(solution, step));
            schedule.of(cluster, store.discharge())[hour] = Shortfall.beyondRounding(-intakeKw(solution, step));
            schedule.of(cluster, store.level())[hour] =
                    Math.min(sizeKwh, Shortfall.beyondRounding(solution.value(levels[step])));
        }
    }

    private int[] bySteps(IntUnaryOperator added) {
        return IntStream.range(0, window.steps()).map(added).toArray();
    }

    private int addLevel(LinearModel model, int hour, double mostKwh) {
        return window.contains((hour + 1) % problem.network.hours())
                ? model.addVariable(0, mostKwh, 0)
                : model.addVariable(plannedKwh(hour), plannedKwh(hour), 0);
    }

    private double plannedKwh(int hour) {
        return problem.planned.read(cluster, store.level())[hour];
    }

    private Expression kept(int step) {
        int before = Math.floorMod(window.hour(step) - 1, problem.network.hours());
        double share = 1 - store.lossPerHour();
        Expression kept = new Expression()
                .add(-store.standingLoss(problem.network.airTemperatureC().at(window.hour(step))), size);
        return window.contains(before)
                ? kept.add(share, levels[window.step(before)])
                : kept.addConstant(share * plannedKwh(before));
    }

    private int addBalance(LinearModel model, int step) {
        return problem.addSoftRow(
                model,
                0,
                Expression.of(levels[step])
                        .add(-1, kept(step))
                        .add(-store.chargeEfficiency(), charges[step])
                        .add(1 / store.dischargeEfficiency(), discharges[step]),
                0,
                1);
    }

    /** A store that works one way at a time must have room for its charge, and hold its discharge, before the hour. */
    private void addOneWay(LinearModel model, int step) {
        double standingLoss =
                store.standingLoss(problem.network.airTemperatureC().at(window.hour(step)));
        model.addAtMost(
                kept(step).add(store.chargeEfficiency(), charges[step]).add(Math.min(0, standingLoss) - 1, size), 0);
        model.addAtLeast(
                kept(step)
                        .add(-1 / store.dischargeEfficiency(), discharges[step])
                        .add(Math.max(0, standingLoss), size),
                0);
    }

    /** No more can be discharged than the demand and its dissipation take, which tightens the relaxation. */
    private int addSwitch(LinearModel model, int step, double mostKw) {
        Demand demand = cluster.demand(Service.HEAT);
        double outKw = Math.min(mostKw, demand.kw().at(window.hour(step)) + demand.dissipationCapKwh());
        int charging = model.addBinary(0);
        model.addAtMost(Expression.of(charges[step]).add(-mostKw, charging), 0);
        model.addAtMost(Expression.of(discharges[step]).add(outKw, charging), outKw);
        return charging;
    }
}
