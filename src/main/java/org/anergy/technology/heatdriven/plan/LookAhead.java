package org.anergy.technology.heatdriven.plan;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.anergy.physics.Generator;
import org.anergy.planning.year.Deadline;
import org.anergy.technology.heatdriven.Store;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plant by dynamic programming backwards through the year, over one store's level and the generator's
 * temperature. The other stores keep the intakes that an earlier run gave them.
 */
final class LookAhead {
    /** With values between them read linearly, twice as many levels gain under a tenth of a point. */
    private static final int LEVELS = 17;

    private static final int TEMPERATURES = 6;

    /** Intakes on each side of zero. */
    private static final int INTAKE_STEPS = 4;

    private final DrivenPlantInputs duty;
    private final HourChoice choice;
    private final Store.Kind kind;
    private final Store store;
    private final IntFunction<Intakes> others;
    private final int levels;
    private final int temperatures;
    private final double coldC;
    private final double spanK;

    /** The cost from the start of each hour to the year's end, by temperature and level. */
    private final double[][] rest;

    LookAhead(DrivenPlantInputs duty, HourChoice choice, Store.Kind kind, IntFunction<Intakes> others) {
        this.duty = duty;
        this.choice = choice;
        this.kind = kind;
        this.others = others;
        store = duty.plant.store(kind);
        levels = duty.rateKw(kind) > 0 ? LEVELS : 1;
        Generator generator = duty.generator();
        temperatures = generator != null ? TEMPERATURES : duty.startCharge > 0 ? 2 : 1;
        coldC = generator == null ? 0 : generator.idleC();
        spanK = generator == null ? 1 : generator.readyC() - coldC;
        rest = new double[duty.hours + 1][levels * temperatures];
    }

    /** Runs the circuit to the year's end, and tells whether the deadline allowed that. */
    boolean run(Circuit circuit, Deadline deadline) {
        for (int hour = duty.hours - 1; hour > circuit.hour() && levels * temperatures > 1; hour--) {
            if (deadline.passed()) {
                return false;
            }
            back(hour);
        }
        while (circuit.hour() < duty.hours) {
            circuit.step(order(circuit));
        }
        return true;
    }

    private void back(int hour) {
        double[] intakesKw = intakesKw(hour);
        Intakes fixed = others.apply(hour);
        double[] offCosts = costs(hour, fixed, intakesKw, null);
        Arrays.fill(rest[hour], Double.POSITIVE_INFINITY);
        Generator.Hour priced = null;
        double[] onCosts = offCosts;
        for (int row = 0; row < temperatures; row++) {
            double startC = coldC + spanK * row / Math.max(1, temperatures - 1);
            Generator.Hour running = duty.generatorHour(startC, true);
            if (!running.equals(priced)) {
                onCosts = costs(hour, fixed, intakesKw, running);
                priced = running;
            }
            improve(
                    hour,
                    row,
                    intakesKw,
                    offCosts,
                    duty.generatorHour(startC, false).endC(),
                    0);
            improve(hour, row, intakesKw, onCosts, running.endC(), charge(startC));
        }
    }

    private double charge(double startC) {
        return startC == 0 ? duty.startCharge : 0;
    }

    private double[] costs(int hour, Intakes fixed, double[] intakesKw, Generator.@Nullable Hour running) {
        return Arrays.stream(intakesKw)
                .map(kw -> choice.cost(hour, fixed.with(kind, kw), running))
                .toArray();
    }

    /** Tries each intake from each level, and those between that just empty or fill the store. */
    private void improve(int hour, int row, double[] intakesKw, double[] costs, double endC, double charge) {
        double[] later = valuesAt(hour + 1, endC);
        for (int level = 0; level < levels; level++) {
            double keptKwh = DrivenPlantInputs.keptKwh(store, store.capacityKwh() * level / Math.max(1, levels - 1));
            double best = rest[hour][row * levels + level];
            for (int index = 0; index < intakesKw.length; index++) {
                double endKwh = keptKwh + intakesKw[index];
                double edgeKwh = Math.max(0, Math.min(store.capacityKwh(), endKwh));
                double cost = costs[index];
                if (edgeKwh != endKwh) {
                    int inner = index + (endKwh < 0 ? 1 : -1);
                    double share = (edgeKwh - endKwh) / (intakesKw[inner] - intakesKw[index]);
                    cost = share > 1 ? Double.POSITIVE_INFINITY : cost + share * (costs[inner] - cost);
                }
                // Between two impossible intakes the cost is NaN, which is never less.
                double total = charge + cost + valueAt(later, edgeKwh);
                best = total < best ? total : best;
            }
            rest[hour][row * levels + level] = best;
        }
    }

    private PlantOrder order(Circuit circuit) {
        int hour = circuit.hour();
        Intakes fixed =
                Intakes.of(other -> circuit.intakeKw(other, others.apply(hour).get(other)));
        double keptKwh = DrivenPlantInputs.keptKwh(store, circuit.levelKwh(kind));
        double[] intakesKw = Arrays.stream(intakesKw(hour))
                .map(kw -> circuit.intakeKw(kind, kw))
                .distinct()
                .toArray();
        double bestCost = Double.POSITIVE_INFINITY;
        PlantOrder best = null;
        for (boolean on : new boolean[] {false, true}) {
            Generator.Hour generator = duty.generatorHour(circuit.generatorC(), on);
            double[] later = valuesAt(hour + 1, generator.endC());
            for (double kw : intakesKw) {
                double cost = choice.cost(hour, fixed.with(kind, kw), on ? generator : null)
                        + valueAt(later, keptKwh + kw)
                        + (on ? charge(circuit.generatorC()) : 0);
                if (cost < bestCost) {
                    bestCost = cost;
                    best = choice.order();
                }
            }
        }
        return Objects.requireNonNull(best, "a chiller can always be off");
    }

    /** In rising order, with zero among them. */
    private double[] intakesKw(int hour) {
        if (levels == 1) {
            return new double[] {0};
        }
        double leastKw = duty.leastIntakeKw(kind, hour);
        double mostKw = duty.mostIntakeKw(kind, hour);
        DoubleStream steps = IntStream.rangeClosed(-INTAKE_STEPS, INTAKE_STEPS)
                .mapToDouble(step -> (step < 0 ? -leastKw : mostKw) * step / INTAKE_STEPS);
        double balancingKw = Math.max(leastKw, Math.min(mostKw, choice.balancingKw(kind, hour)));
        // Adding zero turns -0.0 into 0.0, so that the two are one.
        return DoubleStream.concat(steps, DoubleStream.of(balancingKw))
                .map(kw -> kw + 0.0)
                .sorted()
                .distinct()
                .toArray();
    }

    /** By level. */
    private double[] valuesAt(int hour, double generatorC) {
        double place = temperatures == 1 ? 0 : (generatorC - coldC) / spanK * (temperatures - 1);
        int row = Math.min(temperatures - 1, (int) place);
        int next = Math.min(temperatures - 1, row + 1);
        double[] values = new double[levels];
        for (int level = 0; level < levels; level++) {
            double below = rest[hour][row * levels + level];
            values[level] = below + (place - row) * (rest[hour][next * levels + level] - below);
        }
        return values;
    }

    private double valueAt(double[] byLevel, double levelKwh) {
        if (levels == 1) {
            return byLevel[0];
        }
        double place = levelKwh / store.capacityKwh() * (levels - 1);
        int below = Math.max(0, Math.min(levels - 2, (int) place));
        return byLevel[below] + (place - below) * (byLevel[below + 1] - byLevel[below]);
    }
}
