package org.anergy.planning.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.anergy.planning.buildings.UnitColumns;
import org.anergy.planning.plant.Shortfall;
import org.anergy.planning.unit.Places;
import org.anergy.planning.year.Deadline;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.solver.BranchAndBound;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;
import org.anergy.solver.LinearSolver;
import org.anergy.solver.MilpLimits;
import org.anergy.solver.Solution;

/** A window at fixed flows as one MILP: the on/off states, the heats, the temperatures, the stores and the ground. */
final class FixedFlowProgram {
    /** The search ends within this share of the window's baseline: a fiftieth of a point. */
    private static final double GAP = 2e-4;

    /** The nodes times the square of the binaries, since a larger model's nodes cost more and help less. */
    private static final double NODE_BUDGET = 2e6;

    private static final double MOST_NODES = 2000;

    private final LinearModel model = new LinearModel();
    private final WindowProblem problem;
    private final List<HourState> around;
    private final PlantRows plant;
    private final List<FluidRows> fluid = new ArrayList<>();

    /** Takes each step's flows from a state, in which the units are also linearised. */
    FixedFlowProgram(WindowProblem problem, List<HourState> around) {
        this.problem = problem;
        this.around = around;
        plant = new PlantRows(model, problem, FixedFlowProgram::isOpen);
        List<WallRows> walls = problem.grounds.stream()
                .map(ground -> new WallRows(model, problem, ground))
                .toList();
        for (int step = 0; step < around.size(); step++) {
            fluid.add(new FluidRows(model, problem, plant, walls, step, around.get(step)));
        }
    }

    /** Keeps each running unit that is not linear within a share of its outputs in the given states. */
    void holdWithin(double share) {
        for (int step = 0; step < fluid.size(); step++) {
            for (SwitchedUnitRows unit : fluid.get(step).units) {
                if (around.get(step).modes[unit.place] == unit.mode) {
                    unit.holdWithin(share);
                }
            }
        }
    }

    /** The best that the units which run in the given states can do. No store charges and discharges together. */
    Solution solveAsSwitched(Deadline deadline) {
        for (int step = 0; step < fluid.size(); step++) {
            for (SwitchedUnitRows unit : fluid.get(step).units) {
                fix(unit.running, around.get(step).modes[unit.place] == unit.mode);
            }
        }
        Solution relaxed = LinearSolver.solveLp(model, deadline.left());
        if (!relaxed.found()) {
            return relaxed;
        }
        boolean bothWays = false;
        for (StoreRows store : plant.stores()) {
            for (int step = 0; step < store.switches.length; step++) {
                bothWays |= Math.min(relaxed.value(store.charges[step]), relaxed.value(store.discharges[step]))
                        > Shortfall.ROUNDING_KW;
                fix(store.switches[step], store.intakeKw(relaxed, step) > 0);
            }
        }
        return bothWays ? LinearSolver.solveLp(model, deadline.left()) : relaxed;
    }

    /**
     * Frees every binary and searches by branch and bound, from the given states. Its gap is a share of the baseline.
     */
    BranchAndBound.Result solveFreely(Deadline deadline) {
        Solution start = solveAsSwitched(deadline);
        double[] hint = start.found() ? start.values() : new double[0];
        if (start.found()) {
            model.addCost(1, new Expression().addConstant(problem.baseline() - start.objective()));
            for (StoreRows store : plant.stores()) {
                for (int step = 0; step < store.switches.length; step++) {
                    hint[store.switches[step]] = store.intakeKw(start, step) > 0 ? 1 : 0;
                }
            }
        }
        int[] binaries = IntStream.range(0, model.variableCount())
                .filter(model::isInteger)
                .toArray();
        Arrays.stream(binaries).forEach(binary -> model.setBounds(binary, 0, 1));
        long nodes = (long) Math.max(1, Math.min(MOST_NODES, NODE_BUDGET / Math.pow(Math.max(1, binaries.length), 2)));
        return BranchAndBound.improve(model, new MilpLimits(GAP, nodes, deadline.left(), deadline::passed), hint);
    }

    /** By step. */
    List<HourState> states(Solution solution) {
        return fluid.stream().map(rows -> rows.read(solution)).toList();
    }

    /** The year with a solution in its window. */
    Schedule schedule(Solution solution) {
        Network network = problem.network;
        Schedule schedule = new Schedule(network);
        new Past(network.hours(), problem.planned).copyInto(schedule, network);
        plant.write(solution, schedule);
        List<HourState> states = states(solution);
        List<String> junctions = network.junctions();
        for (int step = 0; step < states.size(); step++) {
            write(states.get(step), problem.window.hour(step), junctions, schedule);
        }
        for (PlannedGround ground : problem.grounds) {
            double[] wallsC = ground.ground.wallsC(schedule.extractionKw(ground.field));
            int first = problem.window.hour(0);
            System.arraycopy(wallsC, first, schedule.wallC(ground.field), first, wallsC.length - first);
        }
        return schedule;
    }

    private void write(HourState state, int hour, List<String> junctions, Schedule schedule) {
        Edge[] edges = problem.graph.edges;
        for (int edge = 0; edge < edges.length; edge++) {
            schedule.flowKgPerS(edges[edge])[hour] = state.flowsKgPerS[edge];
        }
        for (int junction = 0; junction < junctions.size(); junction++) {
            schedule.temperatureC(junctions.get(junction))[hour] = state.junctionC[junction];
        }
        for (int field = 0; field < state.extractionKw.length; field++) {
            schedule.extractionKw(problem.grounds.get(field).field)[hour] = state.extractionKw[field];
        }
        for (int place = 0; place < problem.places(); place++) {
            new UnitColumns(schedule, edges[Places.station(place)], place, problem.units(place, hour))
                    .write(hour, state);
        }
    }

    private void fix(int binary, boolean on) {
        model.setBounds(binary, on ? 1 : 0, on ? 1 : 0);
    }

    /** A demand that only its backup can serve stays as it is. */
    private static boolean isOpen(Cluster cluster, Service service) {
        return cluster.networkServes(service)
                || (service == Service.HEAT && cluster.find(HeatStore.class) != null)
                || cluster.all(Standby.class).stream().anyMatch(standby -> standby.output(service) != null);
    }
}
