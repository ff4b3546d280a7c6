package org.anergy.planning.hour;

import org.anergy.planning.unit.Form;
import org.anergy.solver.ConvexCurve;

/** A unit that is alone in its group: each output is a variable, and each limit a row. */
final class OwnUnitRows implements PlaceRows {
    private final HourLpBuilder frame;
    private final int owner;
    private final PlacedUnit unit;
    private final PlacedUnit[] units;
    private final ConvexCurve holding = new ConvexCurve();
    private int firstRow;
    private int endRow;

    OwnUnitRows(HourLpBuilder frame, int owner, PlacedUnit unit) {
        this.frame = frame;
        this.owner = owner;
        this.unit = unit;
        units = new PlacedUnit[] {unit};
    }

    @Override
    public PlacedUnit[] units() {
        return units;
    }

    @Override
    public void addVariables() {
        if (!unit.running) {
            frame.fixedCost += unit.terms.idleCost;
            return;
        }
        ConvexCurve[] costs = unit.mode().costs;
        for (int output = 0; output < costs.length; output++) {
            unit.variables[output] = frame.lp.addVariable(costs[output]);
            unit.scales[output] = 1;
        }
    }

    @Override
    public void addRows() {
        if (!unit.running) {
            return;
        }
        firstRow = frame.lp.rows();
        for (int index = 0; index < unit.forms.limits(); index++) {
            Form limit = unit.forms.limit(index);
            double[] row = frame.emptyRow();
            unit.add(row, limit, 1);
            frame.addRow(row, unit.marginKw(limit), limit.most, owner);
        }
        endRow = frame.lp.rows();
        for (int output = 0;
                frame.holds && !unit.mode().unit.isLinear() && output < unit.mode().costs.length;
                output++) {
            hold(output);
        }
    }

    @Override
    public boolean settle(Dispatch dispatch, int pass) {
        if (!unit.running) {
            return true;
        }
        boolean kept = true;
        for (int row = firstRow; row < endRow; row++) {
            if (frame.lp.excess(row) > HourProgram.ROUNDING_KW) {
                dispatch.penalise(owner, frame.lp.excess(row), frame.penaltyFor(owner));
                kept = false;
            }
        }
        unit.linearise();
        return unit.mode().unit.isLinear() || (unit.isExact() && (!kept || unit.breachKw() == 0));
    }
    /** An optimum between two vertices would be jumped across for ever, so leaving the last output is made dear. */
    private void hold(int output) {
        double mostKw = Math.max(1, unit.mode().costs[output].maxX());
        double[] row = frame.emptyRow();
        row[unit.variables[output]] = 1;
        row[frame.constant()] = -unit.state.outputKw[output];
        double endCost = frame.terms.ordinaryPrice * mostKw;
        frame.addRow(row, holding.clear().add(-mostKw, endCost).add(0, 0).add(mostKw, endCost), owner);
    }
}
