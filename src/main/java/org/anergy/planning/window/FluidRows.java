package org.anergy.planning.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.network.Branch;
import org.anergy.network.Field;
import org.anergy.network.Fluid;
import org.anergy.physics.HeatTransfer;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Places;
import org.anergy.planning.unit.UnitState;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;
import org.anergy.solver.Solution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The fluid in one step, at fixed flows. With {@code C} an edge's capacity rate and {@code T} its inlet:
 *
 * <pre>
 * junction j:   sum over the edges into j of C (T_j - T) - heat = 0
 * field:        heat = G (wall - T)
 * buried pipe:  heat = G (soil - T)
 * station:      heat = the sum of its units' gains
 * </pre>
 */
final class FluidRows {
    final List<SwitchedUnitRows> units = new ArrayList<>();

    private final LinearModel model;
    private final WindowProblem problem;
    private final EdgeGraph graph;
    private final Fluid fluid;
    private final PlantRows plant;
    private final List<WallRows> walls;
    private final int step;
    private final int hour;
    private final HourState around;

    /** By junction; -1 where no fluid passes. */
    private final int[] temperatures;

    /** Takes the flows from a state, in which the units are also linearised. */
    FluidRows(
            LinearModel model,
            WindowProblem problem,
            PlantRows plant,
            List<WallRows> walls,
            int step,
            HourState around) {
        this.model = model;
        this.problem = problem;
        this.plant = plant;
        this.walls = walls;
        this.step = step;
        this.around = around;
        graph = problem.graph;
        fluid = problem.network.fluid();
        hour = problem.window.hour(step);
        temperatures = IntStream.range(0, graph.junctions)
                .map(junction -> Arrays.stream(graph.edgesAt[junction]).anyMatch(edge -> around.flowsKgPerS[edge] != 0)
                        ? model.addVariable(fluid.minC(), fluid.maxC(), 0)
                        : -1)
                .toArray();
        Expression[] balances =
                Stream.generate(Expression::new).limit(graph.junctions).toArray(Expression[]::new);
        for (int edge = 0; edge < graph.edges.length; edge++) {
            if (around.flowsKgPerS[edge] != 0) {
                int upstream = around.upstream(graph, edge);
                int downstream = graph.across(edge, upstream);
                double rate = around.rateKwPerK(graph, edge);
                balances[downstream]
                        .add(rate, temperatures[downstream])
                        .add(-rate, temperatures[upstream])
                        .add(-1, heat(edge, temperatures[upstream], rate));
            } else if (graph.edges[edge] instanceof Field) {
                model.setBounds(walls.get(edge - graph.clusters).extractions[step], 0, 0);
            }
        }
        for (int junction = 0; junction < balances.length; junction++) {
            if (temperatures[junction] >= 0) {
                model.addEqual(balances[junction], 0);
            }
        }
    }

    HourState read(Solution solution) {
        HourState state = new HourState(problem, around.flowsKgPerS);
        Arrays.setAll(
                state.junctionC,
                junction -> temperatures[junction] < 0 ? Double.NaN : solution.value(temperatures[junction]));
        Arrays.setAll(state.extractionKw, field -> solution.value(walls.get(field).extractions[step]));
        units.forEach(unit -> unit.read(solution, state));
        return state;
    }

    /** What a moving edge adds to the fluid. Its outlet keeps the fluid's range. */
    private Expression heat(int edge, int inlet, double rateKwPerK) {
        Expression heat = new Expression();
        if (graph.edges[edge] instanceof Field field) {
            WallRows ground = walls.get(edge - graph.clusters);
            heat.add(1, ground.extractions[step]);
            model.addEqual(
                    Expression.of(ground.walls[step])
                            .add(-1, inlet)
                            .add(-1 / field.conductanceKwPerK(rateKwPerK), heat),
                    0);
        } else if (graph.edges[edge] instanceof Branch branch) {
            Branch.Soil soil = branch.soil();
            if (soil == null) {
                return heat;
            }
            double conductance = HeatTransfer.effectiveConductance(soil.kwPerK(), rateKwPerK);
            heat.add(-conductance, inlet)
                    .addConstant(conductance * soil.temperatureC().at(hour));
        } else {
            return heatOfUnits(edge, inlet, rateKwPerK);
        }
        model.addRow(fluid.minC(), Expression.of(inlet).add(1 / rateKwPerK, heat), fluid.maxC());
        return heat;
    }

    /** One unit of a place may run, and a machine that is reversed does not heat. */
    private Expression heatOfUnits(int station, int inlet, double rateKwPerK) {
        Expression heat = new Expression();
        Expression heating = new Expression();
        for (int place = station * Places.PER_STATION; place < (station + 1) * Places.PER_STATION; place++) {
            Expression inletC = Expression.of(inlet).add(1 / rateKwPerK, heat);
            List<SwitchedUnitRows> modes = addModes(place, inletC);
            Expression running = new Expression();
            for (SwitchedUnitRows mode : modes) {
                heat.add(1, mode.gain);
                running.add(1, mode.running);
                if (mode.unit.displacesHeating()) {
                    model.addAtMost(Expression.of(mode.running).add(1, heating), 1);
                }
            }
            if (modes.size() > 1) {
                model.addAtMost(running, 1);
            }
            heating = place % Places.PER_STATION == 0 ? running : heating;
            units.addAll(modes);
        }
        return heat;
    }

    /** A unit that rests is linearised at the most that it could give. */
    private List<SwitchedUnitRows> addModes(int place, Expression inletC) {
        List<SwitchedUnitRows> added = new ArrayList<>();
        List<FluidUnit> modes = problem.units(place, hour);
        for (int mode = 0; mode < modes.size(); mode++) {
            SwitchedUnitRows.Position position = new SwitchedUnitRows.Position(place, mode, step);
            double[] mostKw = IntStream.range(0, modes.get(mode).outputs())
                    .mapToDouble(output -> SwitchedUnitRows.mostKw(problem, plant, position, output))
                    .toArray();
            if (StatUtils.sum(mostKw) > 0 && mostKw[0] >= modes.get(mode).leastKw()) {
                UnitState state = around.at(graph, place);
                if (around.modes[place] != mode) {
                    System.arraycopy(mostKw, 0, state.outputKw, 0, mostKw.length);
                }
                added.add(new SwitchedUnitRows(model, problem, plant, position, state, inletC));
            }
        }
        return added;
    }
}
