package org.anergy.planning.unit;

/** A quantity of a unit in kW, as its value in one {@link UnitState} and its slopes there. */
public final class Form {
    public double value;
    /** For each kelvin of the inlet. */
    public double perK;
    /** For each kW/K of the capacity rate. */
    public double perRate;
    /** For each kW of an output. */
    public final double[] perKw = new double[FluidUnit.MOST_OUTPUTS];
    /** A limit holds while its value lies from 0 to this. */
    public double most = Double.POSITIVE_INFINITY;
    /** A quantity that depends on neither the rate nor a second output. */
    public Form set(double kw, double kwPerK, double kwPerKw) {
        value = kw;
        perK = kwPerK;
        perRate = 0;
        perKw[0] = kwPerKw;
        perKw[1] = 0;
        most = Double.POSITIVE_INFINITY;
        return this;
    }

    public Form plus(double factor, Form other) {
        value += factor * other.value;
        perK += factor * other.perK;
        perRate += factor * other.perRate;
        perKw[0] += factor * other.perKw[0];
        perKw[1] += factor * other.perKw[1];
        return this;
    }
    /** The value at other outputs, if all else stays as in the state. */
    public double at(UnitState state, double[] outputKw) {
        return value + perKw[0] * (outputKw[0] - state.outputKw[0]) + perKw[1] * (outputKw[1] - state.outputKw[1]);
    }
    /** How far a value of a limit lies outside it; 0 or less if it holds. */
    public double breach(double kw) {
        return Math.max(-kw, kw - most);
    }
}
