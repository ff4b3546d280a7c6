package org.anergy.planning.window;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.anergy.network.Edge;
import org.anergy.network.HeatStore;
import org.anergy.network.Service;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.HourTerms;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Places;
import org.anergy.planning.unit.UnitForms;
import org.anergy.planning.unit.UnitReadings;
import org.anergy.planning.unit.UnitState;
import org.anergy.schedule.Schedule;
import org.apache.commons.math3.stat.StatUtils;

/** The fluid in one hour: its flows and temperatures, and what the units and the fields do. */
final class HourState implements UnitReadings {
    /** By edge. */
    final double[] flowsKgPerS;

    /** NaN where no fluid passes. */
    final double[] junctionC;

    /** By field. */
    final double[] extractionKw;

    /** By place. */
    final int[] modes;

    final double[][] outputKw;
    final double[] powerKw;
    final double[] gainKw;

    /** By place, the part of the first output that goes into a store. */
    final double[] storedKw;

    /** An hour with these flows in which nothing runs. */
    HourState(WindowProblem problem, double[] flowsKgPerS) {
        this.flowsKgPerS = flowsKgPerS;
        junctionC = new double[problem.graph.junctions];
        Arrays.fill(junctionC, Double.NaN);
        extractionKw = new double[problem.graph.fields];
        modes = new int[problem.places()];
        Arrays.fill(modes, OFF);
        outputKw = new double[modes.length][FluidUnit.MOST_OUTPUTS];
        powerKw = new double[modes.length];
        gainKw = new double[modes.length];
        storedKw = new double[modes.length];
    }

    /** What the hour's search found under its terms. */
    static HourState of(WindowProblem problem, Dispatch dispatch, HourTerms terms) {
        HourState state = new HourState(problem, new double[problem.graph.edges.length]);
        Arrays.setAll(state.flowsKgPerS, edge -> dispatch.flow(edge) * problem.graph.stepKgPerS);
        Arrays.setAll(state.junctionC, dispatch::junctionC);
        Arrays.setAll(state.extractionKw, dispatch::extractionKw);
        for (int place = 0; place < state.modes.length; place++) {
            state.modes[place] = dispatch.mode(place);
            state.powerKw[place] = dispatch.powerKw(place);
            state.gainKw[place] = dispatch.gainKw(place);
            for (int output = 0; output < FluidUnit.MOST_OUTPUTS; output++) {
                state.outputKw[place][output] = dispatch.outputKw(place, output);
            }
            DoubleUnaryOperator stored = terms.units[place].storedKw;
            state.storedKw[place] = stored == null ? 0 : stored.applyAsDouble(dispatch.outputKw(place, 0));
        }
        return state;
    }

    /** An hour of the year as it stands. */
    static HourState planned(WindowProblem problem, int hour) {
        EdgeGraph graph = problem.graph;
        Schedule schedule = problem.planned;
        HourState state = new HourState(
                problem,
                Arrays.stream(graph.edges)
                        .mapToDouble(edge -> schedule.flowKgPerS(edge)[hour])
                        .toArray());
        List<String> junctions = problem.network.junctions();
        Arrays.setAll(state.junctionC, junction -> schedule.temperatureC(junctions.get(junction))[hour]);
        Arrays.setAll(state.extractionKw, field -> problem.grounds.get(field).extractionKw[hour]);
        for (int place = 0; place < state.modes.length; place++) {
            for (int mode = 0;
                    state.flowsKgPerS[Places.station(place)] != 0
                            && mode < problem.units(place, hour).size();
                    mode++) {
                state.readUnit(problem, hour, place, mode);
            }
        }
        return state;
    }

    @Override
    public int mode(int place) {
        return modes[place];
    }

    @Override
    public double outputKw(int place, int output) {
        return outputKw[place][output];
    }

    @Override
    public double powerKw(int place) {
        return powerKw[place];
    }

    @Override
    public double gainKw(int place) {
        return gainKw[place];
    }

    double rateKwPerK(EdgeGraph graph, int edge) {
        return Math.abs(flowsKgPerS[edge]) * graph.network.fluid().specificHeatKjPerKgK();
    }

    /** The junction that feeds a moving edge. */
    int upstream(EdgeGraph graph, int edge) {
        return flowsKgPerS[edge] > 0 ? graph.from[edge] : graph.to[edge];
    }

    /** The state of a place of a moving station, behind the units before it. */
    UnitState at(EdgeGraph graph, int place) {
        int station = Places.station(place);
        UnitState state = new UnitState();
        state.rateKwPerK = rateKwPerK(graph, station);
        state.inletC = junctionC[upstream(graph, station)]
                + Arrays.stream(gainKw, station * Places.PER_STATION, place).sum() / state.rateKwPerK;
        System.arraycopy(outputKw[place], 0, state.outputKw, 0, FluidUnit.MOST_OUTPUTS);
        state.storedKw = storedKw[place];
        return state;
    }

    /** A unit that serves no demand records its gain, whose sign tells its mode. */
    private void readUnit(WindowProblem problem, int hour, int place, int mode) {
        FluidUnit unit = problem.units(place, hour).get(mode);
        Edge edge = problem.graph.edges[Places.station(place)];
        UnitState state = at(problem.graph, place);
        double sign = unit.services().isEmpty() ? Math.signum(new UnitForms().of(unit, state).gain.perKw[0]) : 1;
        Arrays.setAll(
                state.outputKw,
                output -> output < unit.outputs() ? sign * problem.planned.read(edge, unit.column(output))[hour] : 0);
        if (StatUtils.sum(state.outputKw) > 0) {
            HeatStore store = unit.services().contains(Service.HEAT) ? edge.find(HeatStore.class) : null;
            state.storedKw = store == null
                    ? 0
                    : Math.min(state.outputKw[0], problem.planned.read(edge, store.charge())[hour]);
            UnitForms forms = new UnitForms().of(unit, state);
            modes[place] = mode;
            outputKw[place] = state.outputKw;
            storedKw[place] = state.storedKw;
            powerKw[place] = forms.power.value;
            gainKw[place] = forms.gain.value;
        }
    }
}
