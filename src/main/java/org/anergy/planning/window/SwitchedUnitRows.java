package org.anergy.planning.window;

import java.util.Arrays;
import org.anergy.network.Fluid;
import org.anergy.network.Service;
import org.anergy.planning.plant.Shortfall;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Form;
import org.anergy.planning.unit.Places;
import org.anergy.planning.unit.UnitForms;
import org.anergy.planning.unit.UnitState;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;
import org.anergy.solver.Solution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One unit in one step, at a fixed flow. With {@code u} its binary, {@code x} its outputs and {@code T} its inlet, the
 * product {@code w = u T} is exact in its McCormick envelope. Each {@link Form} is then
 *
 * <pre>u constant + perK w + perKw x</pre>
 *
 * <p>which is the form's value while the unit runs, and 0 while it rests. A unit that is not linear is exact only near
 * the state in which it was linearised.
 */
final class SwitchedUnitRows {
    /** A step of stored heat, over which a unit's forms are straight. */
    private static final double STORED_STEP_KW = 1e-3;

    final int place;
    final int mode;
    final FluidUnit unit;
    final int running;
    final Expression gain;

    private final LinearModel model;
    private final UnitState around;
    private final int[] outputs;
    private final int inlet;
    private final Expression power;

    /** The store's charge in this step, and the part of it that this unit makes; -1 where that changes nothing. */
    private final int charge;

    private final int stored;

    /** Where a unit stands in a window. */
    record Position(int place, int mode, int step) {}

    SwitchedUnitRows(
            LinearModel model,
            WindowProblem problem,
            PlantRows plant,
            Position position,
            UnitState around,
            Expression inletC) {
        this.model = model;
        this.around = around;
        place = position.place();
        mode = position.mode();
        int step = position.step();
        int hour = problem.window.hour(step);
        int station = Places.station(place);
        unit = problem.units(place, hour).get(mode);
        running = model.addBinary(0);
        plant.run(place, unit, step, running);
        outputs = new int[unit.outputs()];
        for (int output = 0; output < outputs.length; output++) {
            double mostKw = mostKw(problem, plant, position, output);
            outputs[output] = model.addVariable(0, mostKw, problem.scaled(unit.gasPerKw() * problem.tariff.gas(hour)));
            model.addAtMost(Expression.of(outputs[output]).add(-mostKw, running), 0);
            if (!unit.services().isEmpty()) {
                plant.deliver(station, unit.services().get(output), step, 1, outputs[output]);
            }
        }
        Fluid fluid = problem.network.fluid();
        inlet = whileRunning(inletC, fluid.minC(), fluid.maxC());
        StoreRows store = unit.isLinear() || !unit.services().contains(Service.HEAT) ? null : plant.store(station);
        charge = store == null ? -1 : store.charges[step];
        stored = store == null
                ? -1
                : whileRunning(Expression.of(charge), 0, store.store.maxKw(store.store.maxCapacityKwh()));

        UnitForms forms = new UnitForms().of(unit, around);
        UnitForms storing = store == null ? forms : withMoreStored();
        gain = expression(forms.gain, storing.gain);
        power = expression(forms.power, storing.power);
        model.addCost(problem.scaled(problem.tariff.electricity(hour)), power);
        for (int index = 0; index < forms.limits(); index++) {
            addLimit(forms.limit(index), storing.limit(index));
        }
    }

    /** The most of an output that the unit can give and its demand can take. */
    static double mostKw(WindowProblem problem, PlantRows plant, Position position, int output) {
        int hour = problem.window.hour(position.step());
        FluidUnit unit = problem.units(position.place(), hour).get(position.mode());
        if (unit.services().isEmpty()) {
            return unit.mostKw(output);
        }
        int cluster = Places.station(position.place());
        Service service = unit.services().get(output);
        DemandRows demand = plant.demand(cluster, service);
        StoreRows store = service == Service.HEAT ? plant.store(cluster) : null;
        return demand == null
                ? 0
                : Math.min(
                        unit.mostKw(output),
                        problem.network
                                        .clusters()
                                        .get(cluster)
                                        .demand(service)
                                        .kw()
                                        .at(hour)
                                + demand.spareKwh
                                + (store == null ? 0 : store.store.maxKw(store.store.maxCapacityKwh())));
    }

    /** Lets the outputs of a unit that is not linear move only by this share of those at which it was linearised. */
    void holdWithin(double share) {
        for (int output = 0; !unit.isLinear() && output < outputs.length; output++) {
            double kw = around.outputKw[output];
            model.addRow((1 - share) * kw, Expression.of(outputs[output]), (1 + share) * kw);
        }
    }

    /** Writes what it does in a solution into a state, if it does anything. */
    void read(Solution solution, HourState state) {
        double[] kw = Arrays.stream(outputs)
                .mapToDouble(solution::value)
                .map(Shortfall::beyondRounding)
                .toArray();
        if (solution.value(running) > 0.5 && (StatUtils.sum(kw) > 0 || solution.value(power) > Shortfall.ROUNDING_KW)) {
            state.modes[place] = mode;
            System.arraycopy(kw, 0, state.outputKw[place], 0, kw.length);
            state.powerKw[place] = solution.value(power);
            state.gainKw[place] = solution.value(gain);
            state.storedKw[place] = charge < 0 ? 0 : Math.min(kw[0], solution.value(charge));
        }
    }

    private UnitForms withMoreStored() {
        around.storedKw += STORED_STEP_KW;
        UnitForms forms = new UnitForms().of(unit, around);
        around.storedKw -= STORED_STEP_KW;
        return forms;
    }

    private void addLimit(Form limit, Form storing) {
        Expression value = expression(limit, storing);
        model.addAtLeast(value, 0);
        if (limit.most < Double.POSITIVE_INFINITY) {
            model.addAtMost(value.add(-limit.most, running), 0);
        }
    }

    /** A variable that equals a quantity of this range while the unit runs, and is 0 while it rests. */
    private int whileRunning(Expression quantity, double min, double max) {
        int product = model.addVariable(Math.min(0, min), Math.max(0, max), 0);
        model.addAtLeast(Expression.of(product).add(-min, running), 0);
        model.addAtMost(Expression.of(product).add(-max, running), 0);
        model.addAtLeast(new Expression().add(1, quantity).add(-1, product).add(min, running), min);
        model.addAtMost(new Expression().add(1, quantity).add(-1, product).add(max, running), max);
        return product;
    }

    /** Takes a form, and the same with a step more of stored heat. */
    private Expression expression(Form form, Form storing) {
        Expression sum = new Expression().add(form.perK, inlet);
        double constant = form.value - form.perK * around.inletC;
        for (int output = 0; output < outputs.length; output++) {
            sum.add(form.perKw[output], outputs[output]);
            constant -= form.perKw[output] * around.outputKw[output];
        }
        if (stored >= 0) {
            double perStoredKw = (storing.value - form.value) / STORED_STEP_KW;
            sum.add(perStoredKw, stored);
            constant -= perStoredKw * around.storedKw;
        }
        return sum.add(constant, running);
    }
}
