package org.anergy.technology.heatdriven.plan;

import java.util.Objects;
import java.util.function.IntFunction;
import org.anergy.network.Series;
import org.anergy.physics.Generator;
import org.anergy.planning.stores.IntakeCosts;
import org.anergy.planning.stores.LookAhead;
import org.anergy.planning.year.Deadline;
import org.anergy.technology.heatdriven.Store;

/**
 * Runs a plant by the {@link LookAhead} of one of its stores, with the generator's temperature as the state. The other
 * stores keep the intakes that an earlier run gave them.
 */
final class PlantModes implements LookAhead.Plant {
    /** With values between them read linearly, twice as many levels gain under a tenth of a point. */
    private static final int LEVELS = 17;

    private static final int TEMPERATURES = 6;

    /** Intakes on each side of zero. */
    private static final int INTAKE_STEPS = 4;

    private final DrivenPlantInputs duty;
    private final HourChoice choice;
    private final Store.Kind kind;
    private final IntFunction<Intakes> others;
    private final IntakeCosts costs = new IntakeCosts();
    private final int temperatures;
    private final double coldC;
    private final double spanK;

    PlantModes(DrivenPlantInputs duty, HourChoice choice, Store.Kind kind, IntFunction<Intakes> others) {
        this.duty = duty;
        this.choice = choice;
        this.kind = kind;
        this.others = others;
        Generator generator = duty.generator();
        temperatures = generator != null ? TEMPERATURES : duty.startCharge > 0 ? 2 : 1;
        coldC = generator == null ? 0 : generator.idleC();
        spanK = generator == null ? 1 : generator.readyC() - coldC;
    }

    /** Runs the circuit to the year's end, and tells whether the deadline allowed that. */
    boolean run(Circuit circuit, Series airC, Deadline deadline) {
        LookAhead ahead = LookAhead.of(duty.plant.store(kind), airC, circuit.hour(), this, deadline::passed);
        while (ahead != null && circuit.hour() < duty.hours) {
            circuit.step(order(circuit, ahead));
        }
        return ahead != null;
    }

    @Override
    public int levels() {
        return duty.rateKw(kind) > 0 ? LEVELS : 1;
    }

    @Override
    public int states() {
        return temperatures;
    }

    @Override
    public void offer(int hour, LookAhead.Step step) {
        Intakes fixed = others.apply(hour);
        listIntakes(hour).price(kw -> choice.cost(hour, fixed.with(kind, kw), null));
        for (int state = 0; state < temperatures; state++) {
            step.mode(
                            costs,
                            state(duty.generatorHour(temperatureC(state), false).endC()))
                    .from(state, 0);
        }
        Generator.Hour priced = null;
        for (int state = 0; state < temperatures; state++) {
            Generator.Hour running = duty.generatorHour(temperatureC(state), true);
            if (!running.equals(priced)) {
                step.mode(costs.price(kw -> choice.cost(hour, fixed.with(kind, kw), running)), state(running.endC()));
                priced = running;
            }
            step.from(state, charge(temperatureC(state)));
        }
    }

    private PlantOrder order(Circuit circuit, LookAhead ahead) {
        int hour = circuit.hour();
        Intakes fixed =
                Intakes.of(other -> circuit.intakeKw(other, others.apply(hour).get(other)));
        double keptKwh = DrivenPlantInputs.keptKwh(duty.plant.store(kind), circuit.levelKwh(kind));
        listIntakes(hour);
        double bestCost = Double.POSITIVE_INFINITY;
        PlantOrder best = null;
        for (boolean on : new boolean[] {false, true}) {
            Generator.Hour generator = duty.generatorHour(circuit.generatorC(), on);
            double triedKw = Double.NaN;
            for (int point = 0; point < costs.points(); point++) {
                double kw = circuit.intakeKw(kind, costs.intakeKw(point));
                if (kw == triedKw) {
                    continue;
                }
                triedKw = kw;
                double cost = choice.cost(hour, fixed.with(kind, kw), on ? generator : null)
                        + ahead.after(hour, keptKwh + kw, state(generator.endC()))
                        + (on ? charge(circuit.generatorC()) : 0);
                if (cost < bestCost) {
                    bestCost = cost;
                    best = choice.order();
                }
            }
        }
        return Objects.requireNonNull(best, "a chiller can always be off");
    }

    private IntakeCosts listIntakes(int hour) {
        double leastKw = duty.leastIntakeKw(kind, hour);
        double mostKw = duty.mostIntakeKw(kind, hour);
        costs.span(leastKw, mostKw);
        for (int step = 0; step < INTAKE_STEPS; step++) {
            costs.add(leastKw * step / INTAKE_STEPS).add(mostKw * step / INTAKE_STEPS);
        }
        return leastKw < mostKw ? costs.add(choice.balancingKw(kind, hour)) : costs;
    }

    private double charge(double startC) {
        return startC == 0 ? duty.startCharge : 0;
    }

    private double temperatureC(int state) {
        return coldC + spanK * state / Math.max(1, temperatures - 1);
    }

    private double state(double generatorC) {
        return Math.max(0, Math.min(1, (generatorC - coldC) / spanK)) * (temperatures - 1);
    }
}
