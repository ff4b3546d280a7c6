package org.anergy.planning.hour;

import org.anergy.network.Cluster;
import org.anergy.network.Fluid;
import org.anergy.network.Service;
import org.anergy.physics.HeatTransfer;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.jspecify.annotations.Nullable;

/**
 * A cluster's part of the program. Each running unit has one variable: the heat that it takes from the fluid or gives
 * to it. A chiller has its cooling and its power. With {@code C} the capacity rate, {@code T} the inlet and {@code d}
 * the heat pump's draw, all in kW:
 *
 * <pre>
 * heat pump   P = (d - heatPerInletC T - heatOffset) / (heatPerPower - 1),  minimum load &lt;= P &lt;= maximum
 *             d + P is delivered
 * evaporator  d &lt;= C (1 - exp(-UA / C)) (T - minEvaporatingC)
 * any limit L on the fluid behind some units   C (T - L) + their gains &lt;= 0, or &gt;= 0
 * </pre>
 */
final class ClusterRows {
    private final HourLpBuilder frame;
    private final FlowChanges flows;
    private final int edge;
    private final @Nullable HeatPump pump;
    private final @Nullable Exchanger[] exchangers = new Exchanger[FlowGraph.UNITS_PER_CLUSTER];
    private final @Nullable ChillerRows[] chillers = new ChillerRows[FlowGraph.UNITS_PER_CLUSTER];
    private final Fluid fluid;
    private final int firstUnit;

    /** For each unit in flow order, its variable or -1. The heat pump's is first. */
    private final int[] variables = new int[FlowGraph.UNITS_PER_CLUSTER];

    /** For each unit that chills, the variable of its power; otherwise -1. */
    private final int[] powers = new int[FlowGraph.UNITS_PER_CLUSTER];

    private int heatRow;

    ClusterRows(HourLpBuilder frame, FlowChanges flows, int edge) {
        this.frame = frame;
        this.flows = flows;
        this.edge = edge;
        Cluster cluster = frame.grid.cluster(edge);
        pump = cluster.find(HeatPump.class);
        Service.COOLING.forEach(service -> exchangers[service.position()] = cluster.find(Exchanger.class, service));
        fluid = frame.grid.network().fluid();
        firstUnit = FlowGraph.unit(edge, Service.HEAT);
        cluster.all(NetworkChiller.class)
                .forEach(chiller -> chillers[chiller.service().position()] =
                        new ChillerRows(frame, flows, chiller, FlowGraph.unit(edge, chiller.service())));
    }

    void startHour() {
        for (ChillerRows chiller : chillers) {
            if (chiller != null) {
                chiller.startHour();
            }
        }
    }

    void addVariables() {
        for (int k = 0; k < variables.length; k++) {
            UnitTerms terms = frame.terms.units.get(firstUnit + k);
            ChillerRows chiller = runningChiller(k);
            powers[k] = -1;
            if (!frame.pattern.running[firstUnit + k]) {
                variables[k] = -1;
                frame.fixedCost += terms.idleCost;
            } else if (chiller != null) {
                variables[k] = frame.lp.addVariable(terms.chillingCost);
                powers[k] = chiller.addPowerVariable();
            } else if (k == 0) {
                variables[k] = frame.lp.addVariable(0, terms.runningCost.maxX(), 0);
            } else {
                variables[k] = frame.lp.addVariable(terms.runningCost);
            }
        }
    }

    void addGains() {
        if (frame.pattern.steps[edge] != 0) {
            addGains(frame.mixing.at(frame.outlet(edge)), variables.length, 1);
        }
    }

    void addRows() {
        if (pump != null && variables[0] >= 0) {
            addHeatPump(pump);
        }
        double knownBelowC = fluid.maxC();
        for (int k = 1; k < variables.length; k++) {
            Exchanger exchanger = exchangers[k];
            ChillerRows chiller = runningChiller(k);
            if (chiller != null) {
                int passed = k + 1;
                chiller.addRows(variables[k], powers[k], (row, factor) -> addGains(row, passed, factor));
                knownBelowC = chiller.warmestC;
                limit(passed, knownBelowC - frame.marginK(), -1, k);
            } else if (exchanger != null && variables[k] >= 0) {
                if (exchanger.maxInletC() < Math.min(knownBelowC, exchanger.maxOutletC())) {
                    limit(k, exchanger.maxInletC() - frame.marginK(), -1, k);
                }
                knownBelowC = Math.min(exchanger.maxOutletC(), fluid.maxC());
                limit(k + 1, knownBelowC - (exchanger.fixedOutlet() ? 0 : frame.marginK()), -1, k);
                if (exchanger.fixedOutlet()) {
                    limit(k + 1, exchanger.maxOutletC(), 1, k);
                }
            }
        }
    }

    void read(Dispatch dispatch) {
        for (int k = 0; k < variables.length; k++) {
            if (variables[k] >= 0) {
                double kw = frame.lp.value(variables[k]);
                dispatch.gainKw[firstUnit + k] = k == 0 ? -kw : powers[k] < 0 ? kw : kw + frame.lp.value(powers[k]);
                dispatch.deliveredKw[firstUnit + k] = k == 0 ? frame.lp.activity(heatRow) : kw;
            }
        }
    }

    /** Linearises the running chillers at a solution, and tells whether it was exact for all of them. */
    boolean moveChillersTo(Dispatch solution) {
        boolean exact = true;
        for (int k = 1; k < variables.length; k++) {
            ChillerRows chiller = runningChiller(k);
            if (chiller != null && !chiller.moveTo(solution)) {
                exact = false;
            }
        }
        return exact;
    }

    private @Nullable ChillerRows runningChiller(int k) {
        return frame.pattern.chilling[firstUnit + k] ? chillers[k] : null;
    }

    private void addHeatPump(HeatPump map) {
        // The power's row is in kW of draw, so that breaking it is no cheaper than breaking the others.
        double drawPerPower = map.heatPerPower() - 1;
        double[] row = frame.inletAbove(edge, 0, -map.heatPerInletC());
        row[frame.constant()] -= map.heatOffsetKw();
        row[variables[0]] += 1;
        double mostKw = drawPerPower * map.maxPowerKw();
        double leastKw =
                Math.min(mostKw, drawPerPower * map.minPowerKw() + frame.marginK() * Math.abs(map.heatPerInletC()));
        frame.addRow(row, leastKw, mostKw, frame.terms.powerPrice / drawPerPower, firstUnit);
        for (int index = 0; index <= frame.constant(); index++) {
            row[index] /= drawPerPower;
        }
        row[variables[0]] += 1;
        heatRow = frame.addRow(row, frame.terms.units.get(firstUnit).runningCost, firstUnit);

        double rate = frame.rateKwPerK(edge);
        double conductance = HeatTransfer.effectiveConductance(map.evaporatorKwPerK(), rate);
        double coldestC = map.minEvaporatingC() + frame.marginK();
        row = frame.inletAbove(edge, coldestC, conductance);
        row[variables[0]] -= 1;
        Dispatch around = frame.around;
        if (around != null) {
            double step = frame.grid.stepKwPerK;
            double slope =
                    (HeatTransfer.effectiveConductance(map.evaporatorKwPerK(), rate + step) - conductance) / step;
            flows.addRateChange(row, edge, slope * (around.junctionC[frame.inlet(edge)] - coldestC));
        }
        frame.requireSign(row, 1, firstUnit);
        if (fluid.minC() > map.minEvaporatingC()) {
            limit(1, fluid.minC() + frame.marginK(), 1, 0);
        }
    }

    /** Holds the fluid behind so many units above (sign 1) or below (sign -1) a limit of the given unit. */
    private void limit(int unitsPassed, double limitC, int sign, int unit) {
        double[] row = frame.inletAbove(edge, limitC, frame.rateKwPerK(edge));
        addGains(row, unitsPassed, 1);
        Dispatch around = frame.around;
        if (around != null) {
            flows.addRateChange(row, edge, around.junctionC[frame.inlet(edge)] - limitC);
        }
        frame.requireSign(row, sign, firstUnit + unit);
    }

    private void addGains(double[] expression, int unitsPassed, double factor) {
        for (int k = 0; k < unitsPassed; k++) {
            if (variables[k] >= 0) {
                expression[variables[k]] += k == 0 ? -factor : factor;
            }
            if (powers[k] >= 0) {
                expression[powers[k]] += factor;
            }
        }
    }
}
