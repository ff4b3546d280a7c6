package org.anergy.planning.window;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Service;
import org.anergy.planning.hour.Pattern;
import org.anergy.planning.plant.Shortfall;
import org.anergy.planning.year.Deadline;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;
import org.anergy.solver.LinearSolver;
import org.anergy.solver.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The master program of the column generation, solved: each step runs a mix of its {@link FlowOption}s, and the stores
 * and the ground tie the steps together. Its loads and duals are the aims under which further options are searched.
 *
 * <p>The options are exact only at the walls that they were found for. So a wall that moves costs what probes say of
 * that, and much more outside a trust region.
 */
final class OptionMix {
    /** A kelvin outside the trust region costs this share of a typical hour, on top of the slope within it. */
    private static final double OUTSIDE_SHARE = 0.05;

    /** An option with less than this share of its step is not used. */
    private static final double UNUSED_SHARE = 1e-6;

    /** A load that no hour reaches, in usual loads. */
    private static final double FAR = 1e3;

    private static final double KEPT_SHARE = 0.1;

    private final LinearModel model = new LinearModel();
    private final WindowProblem problem;
    private final List<List<FlowOption>> options;
    private final PlantRows plant;
    private final List<WallRows> walls;

    /** By step and option. */
    private final int[][] shares;

    /** By field and step. */
    private final int[][] extractionRows;

    final Solution solution;

    /**
     * What an hour's cost rises by for each kelvin of one field's resting wall.
     *
     * @param below the slope towards a colder wall, which is no steeper than the one above
     */
    record WallSlopes(double below, double above) {}

    /** Takes the options by step, and the slopes by step and field. */
    OptionMix(
            WindowProblem problem,
            BiPredicate<Cluster, Service> isShared,
            List<List<FlowOption>> options,
            WallSlopes[][] slopes,
            double radiusK,
            Deadline deadline) {
        this.problem = problem;
        this.options = options.stream().map(List::copyOf).toList();
        plant = new PlantRows(model, problem, isShared);
        walls = problem.grounds.stream()
                .map(ground -> new WallRows(model, problem, ground))
                .toList();
        extractionRows = new int[walls.size()][options.size()];
        shares = new int[options.size()][];
        for (int step = 0; step < shares.length; step++) {
            for (int field = 0; field < walls.size(); field++) {
                extractionRows[field][step] = model.addEqual(Expression.of(walls.get(field).extractions[step]), 0);
                priceWall(field, step, slopes[step][field], radiusK);
            }
            addOptions(step);
        }
        solution = LinearSolver.solveLp(model, deadline.left());
    }

    /** The options that a step uses, the largest share first. */
    List<FlowOption> used(int step) {
        return IntStream.range(0, shares[step].length)
                .filter(index -> solution.value(shares[step][index]) > UNUSED_SHARE)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -solution.value(shares[step][index])))
                .map(options.get(step)::get)
                .toList();
    }

    double extractionKw(int field, int step) {
        return solution.value(walls.get(field).extractions[step]);
    }

    /** Whether an option gives the stores and the dissipation nearly what a step's mix gives them. */
    boolean isKeptBy(FlowOption option, int step) {
        for (int cluster = 0; cluster < option.deliveredKw.length; cluster++) {
            for (Service service : Service.ALL) {
                double kw = option.deliveredKw[cluster][service.position()];
                double mixedKw = 0;
                for (int index = 0; index < shares[step].length; index++) {
                    mixedKw += solution.value(shares[step][index])
                            * options.get(step).get(index).deliveredKw[cluster][service.position()];
                }
                if (plant.demand(cluster, service) != null
                        && Math.abs(kw - mixedKw) > KEPT_SHARE * Math.max(kw, mixedKw) + Shortfall.ROUNDING_KW) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * The aims of a step.
     *
     * @param fixed the steps that are settled if this one is being settled, and else null. The stores' levels and what
     *     those steps dissipate then limit it.
     */
    HourAims aims(int step, @Nullable IntPredicate fixed) {
        double price = problem.tariff.typicalPrice();
        return new HourAims() {
            @Override
            public LoadAim extraction(int field) {
                PlannedGround ground = problem.grounds.get(field);
                double spanKw = (ground.field.maxWallC() - ground.field.minWallC())
                        / Math.max(Double.MIN_NORMAL, ground.responseKPerKw());
                double usualKw = problem.scaled(problem.tariff.typicalCost()) / walls.size() / 2;
                double mostKw = Math.min(spanKw, FAR * usualKw);
                return new LoadAim(
                        extractionKw(field, step),
                        price * solution.dual(extractionRows[field][step]),
                        -mostKw,
                        mostKw,
                        usualKw);
            }

            @Override
            public LoadAim intake(int cluster) {
                StoreRows rows = Objects.requireNonNull(plant.store(cluster));
                double sizeKwh = rows.sizeKwh(solution);
                double mostKw = Math.min(rows.store.maxKw(sizeKwh), sizeKwh / rows.store.chargeEfficiency());
                LoadAim aim = new LoadAim(
                        rows.intakeKw(solution, step),
                        -price * rows.worth(solution, step),
                        -mostKw,
                        mostKw,
                        mostKw / 2);
                double keptKwh = rows.keptKwh(solution, step);
                return fixed != null
                        ? aim.within(
                                -Math.max(0, keptKwh) * rows.store.dischargeEfficiency(),
                                Math.max(0, sizeKwh - keptKwh) / rows.store.chargeEfficiency())
                        : aim;
            }

            @Override
            public @Nullable LoadAim dissipation(int cluster, Service service) {
                DemandRows rows = plant.demand(cluster, service);
                if (rows == null || rows.spareKwh == 0) {
                    return null;
                }
                double spentKwh = IntStream.range(0, shares.length)
                        .filter(other -> fixed != null && fixed.test(other))
                        .mapToDouble(other -> solution.value(rows.dissipated[other]))
                        .sum();
                return new LoadAim(
                        solution.value(rows.dissipated[step]),
                        price * rows.dissipationPrice(solution),
                        0,
                        Math.max(0, rows.spareKwh - spentKwh),
                        rows.spareKwh / Math.sqrt(shares.length));
            }
        };
    }

    private void addOptions(int step) {
        int hour = problem.window.hour(step);
        Expression whole = new Expression();
        shares[step] = new int[options.get(step).size()];
        for (int index = 0; index < shares[step].length; index++) {
            FlowOption option = options.get(step).get(index);
            HourState state = option.state;
            int share = model.addVariable(0, LinearModel.INFINITY, problem.scaled(option.cost));
            shares[step][index] = share;
            whole.add(1, share);
            for (int field = 0; field < walls.size(); field++) {
                model.addTerm(extractionRows[field][step], -state.extractionKw[field], share);
            }
            for (int place = 0; place < state.modes.length; place++) {
                if (state.modes[place] != Pattern.OFF) {
                    plant.run(place, problem.units(place, hour).get(state.modes[place]), step, share);
                }
            }
        }
        model.addEqual(whole, 1);
        for (int cluster = 0; cluster < problem.graph.clusters; cluster++) {
            for (Service service : Service.ALL) {
                serve(cluster, service, step);
            }
        }
    }

    private void priceWall(int field, int step, WallSlopes slopes, double radiusK) {
        PlannedGround ground = problem.grounds.get(field);
        double outside = problem.scaled(
                OUTSIDE_SHARE * problem.tariff.typicalCost() + Math.max(-slopes.below(), slopes.above()));
        Expression resting = Expression.of(walls.get(field).walls[step])
                .add(ground.responseKPerKw(), walls.get(field).extractions[step]);
        for (int sign = -1; sign <= 1; sign += 2) {
            double cost = problem.scaled(sign * (sign > 0 ? slopes.above() : slopes.below()));
            resting.add(-sign, model.addVariable(0, radiusK, cost))
                    .add(-sign, model.addVariable(0, LinearModel.INFINITY, cost + outside));
        }
        model.addEqual(resting, ground.restingWallC(step));
    }

    /** Options do not run side by side. So one's surplus cannot serve another's want: it is stored or dissipated. */
    private void serve(int cluster, Service service, int step) {
        DemandRows demand = plant.demand(cluster, service);
        if (demand == null) {
            return;
        }
        double demandKw =
                problem.network.clusters().get(cluster).demand(service).kw().at(problem.window.hour(step));
        Expression taken = Expression.of(demand.dissipated[step]).add(1, problem.addBreach(model));
        StoreRows store = service == Service.HEAT ? plant.store(cluster) : null;
        if (store != null) {
            taken.add(1, store.charges[step]);
        }
        for (int index = 0; index < shares[step].length; index++) {
            double kw = options.get(step).get(index).deliveredKw[cluster][service.position()];
            plant.deliver(cluster, service, step, kw, shares[step][index]);
            taken.add(-Math.max(0, kw - demandKw), shares[step][index]);
        }
        model.addAtLeast(taken, 0);
    }
}
