package org.anergy.planning.hour;

import java.util.function.DoubleUnaryOperator;
import org.anergy.network.Fluid;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Form;
import org.anergy.planning.unit.Places;
import org.anergy.planning.unit.UnitForms;
import org.anergy.planning.unit.UnitState;
import org.jspecify.annotations.Nullable;

/**
 * The unit at one place of one station while a program is built and solved. It turns the unit's {@link Form}s into
 * expressions in the program's variables. Its inlet is the station's, plus the gains of the units before it over the
 * capacity rate.
 */
final class PlacedUnit {
    final int edge;
    final int place;
    final UnitTerms terms;
    /** The point of the linearisation, which the last solution left. */
    final UnitState state = new UnitState();

    final UnitForms forms = new UnitForms();
    /** Each output is its scale times its variable. */
    final int[] variables = new int[FluidUnit.MOST_OUTPUTS];

    final double[] scales = new double[FluidUnit.MOST_OUTPUTS];
    boolean running;
    private final HourLpBuilder frame;
    private final FlowChanges flows;
    private final @Nullable PlacedUnit before;
    private final Fluid fluid;
    private int mode = Pattern.OFF;
    private ModeTerms modeTerms;
    /** The gain in the last solution, by the forms that it was solved with. */
    private double solvedGainKw;

    PlacedUnit(HourLpBuilder frame, FlowChanges flows, int place, @Nullable PlacedUnit before) {
        this.frame = frame;
        this.flows = flows;
        this.place = place;
        this.before = before;
        edge = Places.station(place);
        terms = frame.terms.units[place];
        fluid = frame.whole.network.fluid();
        modeTerms = terms.modes[0];
        state.inletC = Double.NaN;
    }

    ModeTerms mode() {
        return modeTerms;
    }
    /** Forgets the outputs of the last hour. Its inlet is still the best guess. */
    void startHour() {
        mode = Pattern.OFF;
    }
    /**
     * Runs in a mode if it has fluid and can, and is linearised at the solution that the flows change from, or else at
     * its last state.
     */
    void start(int wanted) {
        Dispatch around = frame.around;
        running = wanted != Pattern.OFF
                && frame.flows[edge] != 0
                && terms.modes[wanted].possible
                && (around == null || around.modes[place] == wanted);
        if (!running) {
            return;
        }
        if (wanted != mode) {
            mode = wanted;
            modeTerms = terms.modes[mode];
            System.arraycopy(mode().wantedKw, 0, state.outputKw, 0, FluidUnit.MOST_OUTPUTS);
        }
        state.rateKwPerK = frame.rateKwPerK(edge);
        if (around == null) {
            state.inletC = Double.isNaN(state.inletC)
                    ? frame.terms.groundC
                    : Math.max(fluid.minC(), Math.min(fluid.maxC(), state.inletC));
        } else {
            state.inletC = inletC(around);
            System.arraycopy(
                    around.outputKw, place * FluidUnit.MOST_OUTPUTS, state.outputKw, 0, FluidUnit.MOST_OUTPUTS);
        }
        linearise();
    }

    void linearise() {
        DoubleUnaryOperator stored = terms.storedKw;
        state.storedKw = stored == null || mode().unit.isLinear() ? 0 : stored.applyAsDouble(state.outputKw[0]);
        forms.of(mode().unit, state);
    }
    /** Adds its heat to the balance of the station's outlet. */
    void addGain() {
        frame.addGainPerK(edge, addOwnPart(frame.mixing.at(frame.outlets[edge]), forms.gain, 1));
    }
    /** Adds its electricity to the cost, in place of what the curves guess of it. */
    void addPowerCost() {
        add(frame.cost(), forms.power, frame.terms.powerPrice);
        frame.fixedCost -= terms.storedSurcharge * state.storedKw;
    }
    /** Adds a multiple of a form to an expression, once the balances are solved. */
    void add(double[] expression, Form form, double factor) {
        frame.addInlet(expression, edge, addOwnPart(expression, form, factor));
    }
    /**
     * How much tighter a limit is while the flows change: for the linearisation, and for rounding them to whole steps.
     */
    double marginKw(Form limit) {
        return frame.around == null
                ? 0
                : Math.min(
                        limit.most / 2,
                        frame.marginK() * Math.abs(limit.perK) + frame.whole.stepKwPerK / 2 * Math.abs(limit.perRate));
    }
    /** Writes the solution into a dispatch that has its temperatures and the units before this one, and moves there. */
    void read(Dispatch dispatch) {
        double inletC = inletC(dispatch);
        double warmerK = inletC - state.inletC;
        double powerKw = forms.power.value + forms.power.perK * warmerK;
        solvedGainKw = forms.gain.value + forms.gain.perK * warmerK;
        for (int output = 0; output < mode().costs.length; output++) {
            double kw = scales[output] * frame.lp.value(variables[output]);
            powerKw += forms.power.perKw[output] * (kw - state.outputKw[output]);
            solvedGainKw += forms.gain.perKw[output] * (kw - state.outputKw[output]);
            state.outputKw[output] = kw;
            dispatch.outputKw[place * FluidUnit.MOST_OUTPUTS + output] = kw;
        }
        state.inletC = inletC;
        dispatch.modes[place] = mode;
        dispatch.powerKw[place] = powerKw;
        dispatch.gainKw[place] = solvedGainKw;
    }

    double toleranceKw() {
        return HourProgram.ROUNDING_KW + mode().unit.toleranceKw(state, forms);
    }
    /** Once linearised at the solution, whether that was solved with the true gain. */
    boolean isExact() {
        return mode().unit.isLinear() || Math.abs(forms.gain.value - solvedGainKw) <= toleranceKw();
    }
    /** Once linearised at the solution, how far it breaks its limits beyond rounding. */
    double breachKw() {
        double sum = 0;
        double toleranceKw = toleranceKw();
        for (int index = 0; index < forms.limits(); index++) {
            Form limit = forms.limit(index);
            double kw = limit.breach(limit.value);
            sum += kw > toleranceKw ? kw : 0;
        }
        return sum;
    }

    private double inletC(Dispatch dispatch) {
        double gainKw = 0;
        for (PlacedUnit earlier = before; earlier != null; earlier = earlier.before) {
            gainKw += dispatch.gainKw[earlier.place];
        }
        return dispatch.junctionC[frame.inlets[edge]] + gainKw / state.rateKwPerK;
    }
    /**
     * Adds all of a form's multiple but the part in the station's inlet temperature, and returns that part's factor.
     */
    private double addOwnPart(double[] expression, Form form, double factor) {
        double perK = factor * form.perK;
        double perRate = factor * form.perRate;
        double constant = factor * form.value - perK * state.inletC;
        for (int output = 0; output < mode().costs.length; output++) {
            double perKw = factor * form.perKw[output];
            constant -= perKw * state.outputKw[output];
            expression[variables[output]] += perKw * scales[output];
        }
        expression[frame.constant()] += constant;
        double total = perK;
        for (PlacedUnit earlier = before; earlier != null && perK != 0; earlier = earlier.before) {
            if (earlier.running) {
                total += earlier.addOwnPart(expression, earlier.forms.gain, perK / state.rateKwPerK);
                perRate -= perK * earlier.forms.gain.value / (state.rateKwPerK * state.rateKwPerK);
            }
        }
        flows.addRateChange(expression, edge, perRate);
        return total;
    }
}
