package org.anergy.planning.window;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.planning.ground.Ground;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;

/**
 * One field's ground in a window. With {@code dQ} the change of its extraction from the year as it stands:
 *
 * <pre>
 * wall(t) = planned wall(t) - sum over steps k up to t of pulse(t - k) dQ(k)
 * </pre>
 *
 * <p>The wall keeps its limits, and the year its ground rule. The hours after the window keep their heats and
 * temperatures, so wherever the field runs in them, its wall must stay as it is.
 */
final class WallRows {
    /** A wall that moves by no more than this has stayed. The simulator allows ten times as much. */
    private static final double STAYS_K = 0.002;

    /** The hours outside the window are checked in stretches, each this many times as far from it as the last. */
    private static final double STRETCH_GROWTH = 1.6;

    /** By step. */
    final int[] extractions;

    final int[] walls;

    private final LinearModel model;
    private final WindowProblem problem;
    private final PlannedGround planned;
    private final Window window;

    WallRows(LinearModel model, WindowProblem problem, PlannedGround planned) {
        this.model = model;
        this.problem = problem;
        this.planned = planned;
        window = problem.window;
        extractions = freeVariables();
        walls = freeVariables();
        for (int step = 0; step < window.steps(); step++) {
            addStep(step);
        }
        stretches().forEach(this::addStretch);
        Ground.YearSum rule = planned.ground.yearSum();
        if (rule != null) {
            double sum = planned.sum(rule);
            IntToDoubleFunction weights = step -> rule.weights().at(window.hour(step));
            limit(change(weights).addConstant(sum), sum, rule.min(), rule.max(), weights, planned.ground.sumRounding());
        }
    }

    private int[] freeVariables() {
        return IntStream.range(0, window.steps())
                .map(step -> model.addVariable(-LinearModel.INFINITY, LinearModel.INFINITY, 0))
                .toArray();
    }

    private void addStep(int step) {
        int hour = window.hour(step);
        model.addCost(problem.scaled(problem.year.laterPrice(hour)), Expression.of(extractions[step]));
        IntToDoubleFunction falls = other -> planned.fallKPerKw(other, hour);
        model.addEqual(change(falls).add(1, walls[step]), planned.wallsC[hour]);
        limitWall(Expression.of(walls[step]), planned.wallsC[hour], falls);
        if (planned.ground.drifts()) {
            Expression lastWall = Expression.of(walls[step])
                    .addConstant(planned.lastWallsC[hour] - planned.wallsC[hour])
                    .add(-1, change(other -> planned.driftKPerKw(other, hour)));
            limitWall(lastWall, planned.lastWallsC[hour], falls);
        }
    }

    /** The change of the wall is smooth within a stretch, so only its first running hour and its extremes get rows. */
    private void addStretch(List<Integer> hours) {
        if (hours.get(0) > window.hour(0)) {
            double[] flowsKgPerS = problem.planned.flowKgPerS(planned.field);
            hours.stream().filter(hour -> flowsKgPerS[hour] != 0).findFirst().ifPresent(hour -> {
                IntToDoubleFunction falls = step -> planned.fallKPerKw(step, hour);
                limit(change(falls), 0, -STAYS_K, STAYS_K, falls, 0);
            });
            extremes(hours, planned.wallsC)
                    .forEach(hour -> limitOutside(planned.wallsC[hour], step -> planned.fallKPerKw(step, hour)));
        }
        if (planned.ground.drifts()) {
            extremes(hours, planned.lastWallsC)
                    .forEach(hour -> limitOutside(
                            planned.lastWallsC[hour],
                            step -> planned.fallKPerKw(step, hour) + planned.driftKPerKw(step, hour)));
        }
    }

    private static Stream<Integer> extremes(List<Integer> hours, double[] wallsC) {
        Comparator<Integer> byWall = Comparator.comparingDouble(hour -> wallsC[hour]);
        return Stream.of(Collections.min(hours, byWall), Collections.max(hours, byWall))
                .distinct();
    }

    private List<List<Integer>> stretches() {
        List<List<Integer>> stretches = new ArrayList<>();
        int lag = 0;
        int lastLag = 0;
        for (int hour = 0; hour < problem.network.hours(); hour++) {
            lag = window.contains(hour) ? 0 : lag + 1;
            if (lag == 1 || (lag > 1 && lag > STRETCH_GROWTH * lastLag)) {
                stretches.add(new ArrayList<>());
                lastLag = lag;
            }
            if (lag > 0) {
                stretches.get(stretches.size() - 1).add(hour);
            }
        }
        return stretches;
    }

    private void limitOutside(double wallC, IntToDoubleFunction falls) {
        limitWall(new Expression().addConstant(wallC).add(-1, change(falls)), wallC, falls);
    }

    private void limitWall(Expression wall, double plannedC, IntToDoubleFunction falls) {
        limit(wall, plannedC, planned.field.minWallC(), planned.field.maxWallC(), falls, STAYS_K);
    }

    /** A limit that the year misses only by rounding gives way to it. A kW of a breach is one of a mean step. */
    private void limit(
            Expression expression,
            double plannedValue,
            double min,
            double max,
            IntToDoubleFunction weights,
            double rounding) {
        double perKw = IntStream.range(0, window.steps())
                .mapToDouble(weights)
                .filter(weight -> weight > 0)
                .average()
                .orElse(0);
        boolean rounded = plannedValue >= min - rounding && plannedValue <= max + rounding;
        if (perKw > 0) {
            problem.addSoftRow(
                    model,
                    rounded ? Math.min(min, plannedValue) : min,
                    expression,
                    rounded ? Math.max(max, plannedValue) : max,
                    perKw);
        }
    }

    /** The weighted sum of the changes of the extraction. */
    private Expression change(IntToDoubleFunction weights) {
        Expression sum = new Expression();
        for (int step = 0; step < window.steps(); step++) {
            double weight = weights.applyAsDouble(step);
            sum.add(weight, extractions[step]).addConstant(-weight * planned.extractionKw[window.hour(step)]);
        }
        return sum;
    }
}
