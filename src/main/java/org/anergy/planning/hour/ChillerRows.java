package org.anergy.planning.hour;

import java.util.function.ObjDoubleConsumer;
import org.anergy.network.Fluid;
import org.anergy.network.Service;
import org.anergy.solver.ConvexCurve;
import org.anergy.technology.networkchiller.NetworkChiller;

/**
 * A network chiller's power, {@code P = Q e(T)}, for its cooling {@code Q} and its outlet {@code T}. That is the one
 * equation which fixed flows do not make linear, so it is linearised at a point, and the program is solved again from
 * its own solution until the two agree. With {@code k} the power's share for each kelvin:
 *
 * <pre>P = e(T0) Q + k e(T0) Q0 (T - T0),    minimum load &lt;= Q</pre>
 */
final class ChillerRows {
    /** The power is exact when it is within this share of the cooling, and within so many kW. */
    private static final double EXACT_SHARE = 1e-5;

    private static final double EXACT_KW = 1e-3;

    /** Limits may be broken during the search, so the power has room for an outlet this far past them. */
    private static final double SPARE_K = 50;

    private final HourLpBuilder frame;
    private final FlowChanges flows;
    private final NetworkChiller chiller;
    private final int edge;
    private final int unit;
    private final ConvexCurve holding = new ConvexCurve();
    private final double coldestC;
    final double warmestC;

    /** The point of the linearisation. */
    private double coolingKw;

    private double outletC;

    ChillerRows(HourLpBuilder frame, FlowChanges flows, NetworkChiller chiller, int unit) {
        this.frame = frame;
        this.flows = flows;
        this.chiller = chiller;
        this.unit = unit;
        edge = unit / FlowGraph.UNITS_PER_CLUSTER;
        Fluid fluid = frame.grid.network().fluid();
        coldestC = fluid.minC();
        warmestC = chiller.warmestOutletC(fluid);
    }

    /** Forgets the last point, so that no hour depends on which was solved before it. */
    void startHour() {
        coolingKw = 0;
        outletC = (coldestC + warmestC) / 2;
    }

    /** Away from its point, the linearised power may be negative. */
    int addPowerVariable() {
        double mostKw = frame.terms.units.get(unit).chillingCost.maxX() * chiller.powerPerCooling(warmestC + SPARE_K);
        return frame.lp.addVariable(-mostKw, mostKw, frame.terms.powerPrice);
    }

    /** Takes the variables of the cooling and the power, and what adds the heat up to its outlet to an expression. */
    void addRows(int cooling, int power, ObjDoubleConsumer<double[]> gains) {
        Dispatch around = frame.around;
        if (around != null) {
            moveTo(around);
        }
        double perCooling = chiller.powerPerCooling(outletC);
        double perK = chiller.powerPerK() * perCooling * coolingKw;
        double rate = frame.rateKwPerK(edge);
        double[] row = frame.inletAbove(edge, outletC, perK);
        gains.accept(row, perK / rate);
        if (around != null) {
            flows.addRateChange(row, edge, -perK * riseK(around) / rate);
        }
        row[cooling] += perCooling;
        row[power] -= 1;
        frame.addRow(row, 0, 0, 0, HourLpBuilder.NO_UNIT);
        if (frame.holdsChillers) {
            double mostKw = frame.terms.units.get(unit).chillingCost.maxX();
            row = frame.emptyRow();
            row[cooling] = 1;
            row[frame.constant()] = -coolingKw;
            double endCost = frame.steepestPrice * mostKw;
            frame.addRow(
                    row, holding.clear().add(-mostKw, endCost).add(0, 0).add(mostKw, endCost), HourLpBuilder.NO_UNIT);
        }
        if (chiller.minLoad() > 0) {
            row = frame.emptyRow();
            row[cooling] = 1;
            row[frame.constant()] = -chiller.minCoolingKw();
            frame.requireSign(row, 1, unit);
        }
    }

    /** Moves the point to a solution of the present pattern, and tells whether that solution's power is exact. */
    boolean moveTo(Dispatch solution) {
        double trueC = solution.junctionC[frame.inlet(edge)] + riseK(solution);
        coolingKw = solution.deliveredKw[unit];
        outletC = Math.max(coldestC, Math.min(warmestC, trueC));
        double errorKw = solution.gainKw[unit] - coolingKw * (1 + chiller.powerPerCooling(outletC));
        return Math.abs(errorKw) <= Math.min(EXACT_KW, EXACT_SHARE * coolingKw + HourProgram.ROUNDING_KW);
    }

    /** From the cluster's inlet to this chiller's outlet. */
    private double riseK(Dispatch solution) {
        double gainKw = 0;
        for (int passed = FlowGraph.unit(edge, Service.HEAT); passed <= unit; passed++) {
            gainKw += solution.gainKw[passed];
        }
        return gainKw / frame.rateKwPerK(edge);
    }
}
