package org.anergy.planning.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.anergy.network.Series;
import org.anergy.planning.year.Deadline;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;
import org.anergy.solver.LinearSolver;
import org.anergy.solver.Solution;
import org.apache.commons.math3.util.MathArrays;

/**
 * Suggests multipliers by column generation on periods. A column is what some units do in a period's real hours at
 * given prices; the program mixes columns so that the fields can supply them. Nothing here bears on validity.
 */
final class PriceProgram {
    /** The first columns' prices of heat, as multiples of the dearest kWh: from dumping heat to refusing it. */
    private static final double[] FIRST_PRICES = {-4, -0.01, 0.01, 0.6, 4};

    /** Rounds of new columns at most. Constant tariffs need two or three. */
    private static final int ROUNDS = 8;

    /** The rounds end when new columns promise less than this share of the baseline: 0.02 points. */
    private static final double ENOUGH = 2e-4;

    /** The price, as a multiple of the dearest kWh, of heat from nowhere. It keeps the program feasible. */
    private static final double SLACK_PRICE = 20;

    private final LinearModel model = new LinearModel();
    private final Periods periods;
    private final int hours;
    private final double priceScale;
    private final double[] basePrices;
    private final double enough;
    private final int[] balances;
    private final List<FieldColumns> fields;
    private final List<Pool> pools = new ArrayList<>();

    /** Units that share columns. One that may dissipate stands alone, with the row of its cap; otherwise that is -1. */
    @SuppressWarnings("ArrayRecordComponent") // handed on, never compared
    private record Pool(List<ServiceBound> units, List<Conductor> media, int[] mixes, int cap) {}

    /** What the program suggests: the fields' multipliers, and a first guess at each hour's price of heat. */
    @SuppressWarnings("ArrayRecordComponent") // handed on, never compared
    record Suggestion(List<FieldPrices> fields, double[] heatPrices) {}

    /** The base prices are what the fields' heat costs in each hour before any of their limits is priced. */
    PriceProgram(Island island, List<GroundLimits> limits, double[] basePrices, double priceScale) {
        this.basePrices = basePrices;
        this.priceScale = priceScale;
        List<ServiceBound> units = island.units();
        hours = island.network().hours();
        enough = ENOUGH * units.stream().mapToDouble(ServiceBound::baselineSize).sum() / costUnit();
        periods = new Periods(hours, island.network().groundRule());
        balances = rows(0);
        for (int period = 0; period < balances.length; period++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double cost = SLACK_PRICE * periods.hours(period) / hours;
                model.addTerm(balances[period], sign, model.addVariable(0, LinearModel.INFINITY, cost));
            }
        }
        fields = limits.stream()
                .map(field -> new FieldColumns(field, periods, model, balances))
                .toList();
        pools.add(new Pool(
                units.stream().filter(unit -> unit.dissipationCapKwh() == 0).toList(), List.of(), rows(1), -1));
        if (!island.media().isEmpty()) {
            pools.add(new Pool(List.of(), island.mediaAtSlopes(), rows(1), -1));
        }
        for (ServiceBound unit : units) {
            if (unit.dissipationCapKwh() > 0) {
                int cap = model.addAtMost(new Expression(), unit.dissipationCapKwh() / hours);
                model.addTerm(cap, -1, model.addVariable(0, LinearModel.INFINITY, SLACK_PRICE));
                pools.add(new Pool(List.of(unit), List.of(), rows(1), cap));
            }
        }
    }

    /** Also sets the units' prices of dissipation. Empty if no program was solved in time. */
    Optional<Suggestion> solve(Deadline deadline) {
        for (double multiple : FIRST_PRICES) {
            if (deadline.passed()) {
                return Optional.empty();
            }
            double[] prices = Series.constant(hours, multiple * priceScale).toArray();
            for (Pool pool : pools) {
                pool.units.forEach(unit -> unit.setDissipationPrice(SLACK_PRICE * priceScale));
                addColumns(pool, prices);
            }
        }
        double[] best = null;
        double lastObjective = Double.NEGATIVE_INFINITY;
        double bestEstimate = Double.NEGATIVE_INFINITY;
        for (int round = 0; round < ROUNDS && !deadline.passed(); round++) {
            Solution solution = LinearSolver.solveLp(model, deadline.left());
            if (solution.status() != Solution.Status.OPTIMAL) {
                break;
            }
            double[] rowPrices = new double[model.rowCount()];
            Arrays.setAll(rowPrices, row -> -costUnit() * solution.dual(row));
            double promise = extend(rowPrices) / costUnit();
            if (solution.objective() - promise > bestEstimate) {
                bestEstimate = solution.objective() - promise;
                best = rowPrices;
            }
            int imposed = fields.stream()
                    .mapToInt(field -> field.imposeBroken(solution))
                    .sum();
            // Among equally good solutions some row is always broken, so rows count only while they raise the cost.
            if (promise <= enough && (imposed == 0 || Math.abs(solution.objective() - lastObjective) <= enough)) {
                break;
            }
            lastObjective = solution.objective();
        }
        return Optional.ofNullable(best).map(this::suggestion);
    }

    private Suggestion suggestion(double[] rowPrices) {
        priceDissipation(rowPrices);
        return new Suggestion(
                fields.stream().map(field -> field.prices(rowPrices)).toList(),
                MathArrays.ebeAdd(basePrices, heatPrices(rowPrices)));
    }

    /** Adds the best columns at the rows' prices, and returns by how much they could lower the cost. */
    private double extend(double[] rowPrices) {
        priceDissipation(rowPrices);
        double[] prices = heatPrices(rowPrices);
        double promise = 0;
        for (Pool pool : pools) {
            Usage usage = addColumns(pool, prices);
            double dissipationPrice = pool.cap < 0 ? 0 : rowPrices[pool.cap] / hours;
            for (int hour = 0; hour < hours; hour++) {
                promise -= usage.cost()[hour]
                        + prices[hour] * usage.drawKw()[hour]
                        + dissipationPrice * usage.dissipatedKw()[hour];
            }
            promise -=
                    Arrays.stream(pool.mixes).mapToDouble(row -> rowPrices[row]).sum();
        }
        return promise;
    }

    private Usage addColumns(Pool pool, double[] heatPrices) {
        Usage usage = new Usage(hours);
        double[] fullPrices = MathArrays.ebeAdd(basePrices, heatPrices);
        pool.units.forEach(unit -> unit.respond(fullPrices, usage));
        pool.media.forEach(medium -> medium.respond(fullPrices, usage));
        Arrays.setAll(usage.cost(), hour -> usage.cost()[hour] + basePrices[hour] * usage.drawKw()[hour]);
        for (int period = 0; period < balances.length; period++) {
            int share = model.addVariable(0, LinearModel.INFINITY, periods.sum(period, usage.cost()) / costUnit());
            model.addTerm(pool.mixes[period], 1, share);
            model.addTerm(balances[period], periods.sum(period, usage.drawKw()) / periods.hours(period), share);
            if (pool.cap >= 0) {
                model.addTerm(pool.cap, periods.sum(period, usage.dissipatedKw()) / hours, share);
            }
        }
        return usage;
    }

    private void priceDissipation(double[] rowPrices) {
        for (Pool pool : pools) {
            if (pool.cap >= 0) {
                pool.units.get(0).setDissipationPrice(rowPrices[pool.cap] / hours);
            }
        }
    }

    private double[] heatPrices(double[] rowPrices) {
        double[] prices = new double[balances.length];
        Arrays.setAll(prices, period -> rowPrices[balances[period]] / periods.hours(period));
        return periods.steps(prices);
    }

    /** The program's costs are in kW at the dearest price, whatever the objective's unit and the year's length. */
    private double costUnit() {
        return priceScale * hours;
    }

    private int[] rows(double value) {
        int[] rows = new int[periods.count()];
        Arrays.setAll(rows, period -> model.addEqual(new Expression(), value));
        return rows;
    }
}
