package org.anergy.planning.hour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.anergy.network.Branch;
import org.anergy.network.Fluid;
import org.anergy.physics.HeatTransfer;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.UnitForms;

/**
 * The branches' part of the program. A buried one gains {@code G (soil - inlet)}. The rest are limits that few of many
 * pipes are ever near, so a solution is judged pipe by pipe and only the nearest get rows: the range of a following
 * edge's flow, and the fluid's range behind a pipe whose soil lies outside it.
 */
final class PipeRows {
    /** At most so many pipes get a row for their outlet, and so many for their flow. */
    private static final int MOST_ROWS = 8;

    private static final int MOST_FLOW_ROWS = 16;
    /** A flow is held this share and a step short of its limit, for what rounding and the loops' curvature add. */
    private static final double SPARE_SHARE = 0.003;
    /** Below this share of the capacity rate, three terms of a series give a pipe's conductance to a millionth. */
    private static final double SMALL_UNITS = 0.02;

    private static final double ROUNDING_K = 1e-4;
    private final HourLpBuilder frame;
    private final FlowChanges flows;
    private final EdgeGraph whole;
    private final Fluid fluid;
    /**
     * The buried edges, and for each its soil, that soil's temperature in this hour and its conductance at its flow.
     */
    private final int[] buried;

    private final Branch.Soil[] soils;
    private final double[] soilsC;
    private final double[] conductances;
    /** The places among the buried edges whose outlets have a row. */
    private final List<Integer> watched = new ArrayList<>();

    /** By following edge, the part of the trust region that takes its flow to an end of its range. */
    private final double[] urgency;

    private boolean anySoilOutside;

    PipeRows(HourLpBuilder frame, FlowChanges flows) {
        this.frame = frame;
        this.flows = flows;
        whole = frame.whole;
        fluid = whole.network.fluid();
        buried = IntStream.range(whole.stations, whole.edges.length)
                .filter(edge -> ((Branch) whole.edges[edge]).soil() != null)
                .toArray();
        soils = Arrays.stream(buried)
                .mapToObj(edge -> Objects.requireNonNull(((Branch) whole.edges[edge]).soil()))
                .toArray(Branch.Soil[]::new);
        urgency = new double[whole.edges.length];
        soilsC = new double[buried.length];
        conductances = new double[buried.length];
    }

    void startHour() {
        anySoilOutside = false;
        watched.clear();
        for (int pipe = 0; pipe < buried.length; pipe++) {
            soilsC[pipe] = soils[pipe].temperatureC().at(frame.terms.hour);
            anySoilOutside |= outsideSign(pipe) != 0;
        }
    }
    /** Takes note of new flows. */
    void start() {
        for (int pipe = 0; pipe < buried.length; pipe++) {
            double ua = soils[pipe].kwPerK();
            double rate = frame.rateKwPerK(buried[pipe]);
            double units = ua / rate;
            conductances[pipe] = units < SMALL_UNITS
                    ? ua * (1 - units / 2 * (1 - units / 3))
                    : HeatTransfer.effectiveConductance(ua, rate);
        }
    }

    void addGains() {
        Dispatch around = frame.around;
        for (int pipe = 0; pipe < buried.length; pipe++) {
            int edge = buried[pipe];
            if (frame.flows[edge] != 0) {
                double[] gains = frame.mixing.at(frame.outlets[edge]);
                frame.addGainPerK(edge, -conductances[pipe]);
                gains[frame.constant()] += conductances[pipe] * soilsC[pipe];
                if (around != null) {
                    flows.addRateChange(
                            gains,
                            edge,
                            conductancePerRate(pipe) * (soilsC[pipe] - around.junctionC[frame.inlets[edge]]));
                }
            }
        }
    }

    void addRows() {
        for (int pipe : watched) {
            if (frame.flows[buried[pipe]] != 0) {
                limitOutlet(pipe);
            }
        }
        Dispatch around = frame.around;
        if (around != null) {
            limitFlows(around);
        }
    }
    /** Counts the broken limits that have no row. Tells whether the program need not be solved again with more rows. */
    boolean settle(Dispatch dispatch) {
        for (int edge : frame.grid.following.edges) {
            double flow = frame.flows[edge];
            double excess = Math.max(flow - frame.grid.mostFlows[edge], frame.grid.leastFlows[edge] - flow);
            if (excess > 0) {
                penalise(dispatch, excess * kwPerStep());
                dispatch.fittingShare = Math.min(dispatch.fittingShare, 1 - excess / Math.abs(flow));
            }
        }
        int worst = -1;
        double worstK = 0;
        for (int pipe = 0; anySoilOutside && pipe < buried.length; pipe++) {
            int edge = buried[pipe];
            int sign = outsideSign(pipe);
            if (sign != 0 && frame.flows[edge] != 0 && !watched.contains(pipe)) {
                double inletC = dispatch.junctionC[frame.inlets[edge]];
                double excessK = sign
                        * (inletC
                                + conductances[pipe] / frame.rateKwPerK(edge) * (soilsC[pipe] - inletC)
                                - limitC(pipe));
                if (excessK > ROUNDING_K) {
                    penalise(dispatch, excessK * kwPerK());
                    worst = excessK > worstK ? pipe : worst;
                    worstK = Math.max(worstK, excessK);
                }
            }
        }
        return worst < 0 || watched.size() == MOST_ROWS || !watched.add(worst);
    }

    private void penalise(Dispatch dispatch, double kw) {
        double price = frame.penaltyFor(HourLpBuilder.NO_UNIT);
        dispatch.penalise(HourLpBuilder.NO_UNIT, kw, price);
        dispatch.cost += kw * price;
    }
    /** A step of flow past its limit counts as the heat that it usually carries. */
    private double kwPerStep() {
        return whole.stepKwPerK * FluidUnit.USUAL_SPREAD_K;
    }
    /** A kelvin past the fluid's range counts as much in a trickle as in the network's usual flow. */
    private double kwPerK() {
        return frame.terms.typicalCost / frame.terms.typicalPrice / FluidUnit.USUAL_SPREAD_K;
    }
    /** 1 where the soil is warmer than the fluid may be, -1 where it is colder, and else 0. */
    private int outsideSign(int pipe) {
        return soilsC[pipe] > fluid.maxC() ? 1 : soilsC[pipe] < fluid.minC() ? -1 : 0;
    }

    private double limitC(int pipe) {
        return outsideSign(pipe) > 0 ? fluid.maxC() : fluid.minC();
    }

    private double conductancePerRate(int pipe) {
        return UnitForms.conductancePerRate(soils[pipe].kwPerK(), frame.rateKwPerK(buried[pipe]), conductances[pipe]);
    }
    /** The outlet is {@code T + G / C (soil - T)}. */
    private void limitOutlet(int pipe) {
        int edge = buried[pipe];
        int sign = outsideSign(pipe);
        double rate = frame.rateKwPerK(edge);
        double effectiveness = conductances[pipe] / rate;
        double[] row = frame.inletAbove(edge, soilsC[pipe], kwPerK() * (1 - effectiveness));
        row[frame.constant()] += kwPerK() * (soilsC[pipe] - limitC(pipe) + sign * frame.marginK());
        Dispatch around = frame.around;
        if (around != null) {
            flows.addRateChange(
                    row,
                    edge,
                    kwPerK()
                            * (conductancePerRate(pipe) - effectiveness)
                            / rate
                            * (soilsC[pipe] - around.junctionC[frame.inlets[edge]]));
        }
        frame.requireSign(row, -sign, HourLpBuilder.NO_UNIT);
    }
    /**
     * Gives a row to the following edges that the least part of the trust region would take past their range. Of those
     * that change alike, one is enough.
     */
    private void limitFlows(Dispatch around) {
        List<Integer> near = new ArrayList<>();
        for (int edge : frame.grid.following.edges) {
            double reach = flows.reachSteps(edge);
            urgency[edge] = reach > 0
                    ? Math.min(end(edge, 1, around) - frame.flows[edge], frame.flows[edge] - end(edge, -1, around))
                            / reach
                    : 1;
            if (urgency[edge] < 1) {
                near.add(edge);
            }
        }
        near.sort(Comparator.comparingDouble(edge -> urgency[edge]));
        List<Integer> limited = new ArrayList<>();
        for (int index = 0; index < near.size() && limited.size() < MOST_FLOW_ROWS; index++) {
            int edge = near.get(index);
            if (limited.stream().noneMatch(other -> flows.changeAlike(edge, other))) {
                limited.add(edge);
                limitFlow(edge, end(edge, -1, around), end(edge, 1, around));
            }
        }
    }

    private void limitFlow(int edge, int least, int most) {
        double[] row = frame.emptyRow();
        double flow = frame.flows[edge];
        flows.addRateChange(row, edge, frame.headings[edge] * FluidUnit.USUAL_SPREAD_K);
        row[frame.constant()] = flow * kwPerStep();
        double spare = Math.min(
                (most - least) / 2.0, flow == 0 ? 0 : 1 + SPARE_SHARE * (Math.abs(flow) + flows.reachSteps(edge)));
        frame.addRow(
                row,
                (least + (least == frame.grid.leastFlows[edge] ? spare : 0)) * kwPerStep(),
                (most - (most == frame.grid.mostFlows[edge] ? spare : 0)) * kwPerStep(),
                HourLpBuilder.NO_UNIT);
    }
    /**
     * The upper (sign 1) or lower end of a flow's range. A pipe with a valve that joins two temperatures stops at rest,
     * where the linearisation ends.
     */
    private int end(int edge, int sign, Dispatch around) {
        boolean stops = sign != frame.headings[edge]
                && !whole.edges[edge].link().passive()
                && frame.hasFluid(edge)
                && Math.abs(around.junctionC[frame.inlets[edge]] - around.junctionC[frame.outlets[edge]])
                        > FlowChanges.SAME_TEMPERATURE_K;
        return stops ? 0 : sign > 0 ? frame.grid.mostFlows[edge] : frame.grid.leastFlows[edge];
    }
}
