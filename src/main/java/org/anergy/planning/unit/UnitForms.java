package org.anergy.planning.unit;

import java.util.Arrays;
import org.anergy.physics.HeatTransfer;

/** What a unit does in and near one state. It is refilled in place. */
public final class UnitForms {
    public static final int MOST_LIMITS = 3;
    /** The electricity that it takes. */
    public final Form power = new Form();
    /** The heat that it adds to the fluid. */
    public final Form gain = new Form();

    private final Form[] limits = new Form[MOST_LIMITS];
    private int count;

    public UnitForms() {
        Arrays.setAll(limits, any -> new Form());
    }
    /** Has the unit write its forms anew. */
    public UnitForms of(FluidUnit unit, UnitState state) {
        count = 0;
        power.set(0, 0, 0);
        unit.linearise(state, this);
        return this;
    }

    public int limits() {
        return count;
    }

    public Form limit(int index) {
        return limits[index];
    }
    /**
     * A new limit: a quantity that must not be negative. It is in kW of the fluid's heat, so that all limits are as
     * dear to break.
     */
    public Form require(double kw, double kwPerK, double kwPerKw) {
        return limits[count++].set(kw, kwPerK, kwPerKw);
    }
    /** Holds the inlet above (sign 1) or below (sign -1) a temperature: {@code sign C (inlet - limit) >= 0}. */
    public Form requireInlet(UnitState state, int sign, double limitC) {
        Form limit = require(sign * state.rateKwPerK * (state.inletC - limitC), sign * state.rateKwPerK, 0);
        limit.perRate = sign * (state.inletC - limitC);
        return limit;
    }
    /** The same for the outlet, once the gain is written. */
    public Form requireOutlet(UnitState state, int sign, double limitC) {
        return requireInlet(state, sign, limitC).plus(sign, gain);
    }
    /**
     * Holds the gain to what an exchanger passes between the fluid and a surface at a temperature, which lies below the
     * fluid (sign 1) or above it (sign -1): {@code sign (G (inlet - surface) + gain) >= 0}.
     */
    public void requireExchange(UnitState state, int sign, double uaKwPerK, double surfaceC) {
        double conductance = HeatTransfer.effectiveConductance(uaKwPerK, state.rateKwPerK);
        Form limit = require(sign * conductance * (state.inletC - surfaceC), sign * conductance, 0);
        limit.perRate = sign * conductancePerRate(uaKwPerK, state.rateKwPerK, conductance) * (state.inletC - surfaceC);
        limit.plus(sign, gain);
    }
    /** The slope of {@code G = C (1 - exp(-UA / C))} against {@code C}, from its value. */
    public static double conductancePerRate(double uaKwPerK, double rateKwPerK, double conductanceKwPerK) {
        if (rateKwPerK == 0) {
            return 1;
        }
        double effectiveness = conductanceKwPerK / rateKwPerK;
        return effectiveness - uaKwPerK / rateKwPerK * (1 - effectiveness);
    }
}
