package org.anergy.planning.hour;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.anergy.network.Fluid;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.unit.Places;
import org.jspecify.annotations.Nullable;

/**
 * Builds and solves the linear program of one pattern. Where a unit is not linear, or a group stands for many, the
 * program is solved again from its own solution until that is exact. Not for several threads at once.
 */
final class HourProgram {
    /** A limit missed by less than this, in kW, is met: it is a thousandth of a kelvin at the smallest flows. */
    static final double ROUNDING_KW = 1e-7;
    /** Newton's method makes the units exact in so many programs, unless the optimum lies between vertices. */
    static final int FREE_PASSES = 3;
    /** After those the units keep their outputs, as far as the limits let them. */
    private static final int MOST_PASSES = 10;
    /**
     * Loops without a temperature level each need a variable. A pattern with more is one that the search should leave.
     */
    private static final int MOST_ANCHORS = 24;

    private final ControlGraph grid;
    private final HourLpBuilder frame;
    final FlowSharing sharing;
    private final FlowCosts costs;
    private final FlowChanges flows;
    private final PlaceRows[] places;
    private final int[] owners;
    private final FieldRows[] fields;
    private final PipeRows pipes;
    /** The rows before this one are the units', which count their own broken limits. */
    private int firstOtherRow;
    /**
     * Where the linearised program would move the flows.
     *
     * @param cost what it expects the hour to cost then
     */
    record Proposal(Pattern pattern, double cost) {}

    HourProgram(ControlGraph grid, HourTerms terms) {
        this.grid = grid;
        frame = new HourLpBuilder(grid, terms);
        sharing = new FlowSharing(grid, terms);
        costs = new FlowCosts(frame, sharing);
        flows = new FlowChanges(frame, sharing, costs);
        owners = IntStream.range(0, grid.places())
                .filter(place -> grid.modes(place) > 0)
                .toArray();
        places = new PlaceRows[owners.length];
        for (int index = 0; index < owners.length; index++) {
            int owner = owners[index];
            PlaceRows before =
                    index > 0 && Places.station(owners[index - 1]) == Places.station(owner) ? places[index - 1] : null;
            PlacedUnit[] units = new PlacedUnit[grid.members(Places.station(owner))];
            Arrays.setAll(
                    units,
                    member -> new PlacedUnit(
                            frame, flows, grid.placeOf(owner, member), before == null ? null : before.units()[member]));
            places[index] = units.length == 1
                    ? new OwnUnitRows(frame, owner, units[0])
                    : new SharedUnitRows(frame, owner, units);
        }
        fields = new FieldRows[grid.whole.fields];
        Arrays.setAll(fields, index -> new FieldRows(frame, flows, grid.whole.clusters + index));
        pipes = new PipeRows(frame, flows);
    }

    void startHour() {
        frame.startHour();
        pipes.startHour();
        for (PlaceRows place : places) {
            for (PlacedUnit unit : place.units()) {
                unit.startHour();
            }
        }
    }
    /**
     * The exact best heats at the pattern's flows. A solution that breaks a limit only guides the search, and need not
     * be exact.
     */
    Dispatch atFixedFlows(Pattern pattern, double strictness) {
        Pattern stamped = sharing.stamped(pattern);
        double[] edgeFlows = new double[grid.whole.edges.length];
        if (sharing.spread(pattern, edgeFlows) && start(stamped, edgeFlows, null, strictness)) {
            double flowCost = costs.total();
            flows.fix();
            for (int pass = 1; pass <= MOST_PASSES; pass++) {
                frame.holds = pass > FREE_PASSES;
                frame.clear();
                Dispatch dispatch = new Dispatch(grid, stamped, edgeFlows);
                dispatch.cost = solve() + flowCost;
                if (!Double.isFinite(dispatch.cost)) {
                    break;
                }
                if (read(dispatch, pass) || (!dispatch.feasible() && pass == MOST_PASSES)) {
                    return dispatch;
                }
            }
        }
        return new Dispatch(grid, stamped, edgeFlows);
    }
    /** One step of sequential linear programming from an exact solution. */
    Proposal withFreeFlows(Dispatch around, double radius, double strictness) {
        start(around.pattern, around.flows, around, strictness);
        frame.clear();
        flows.addVariables(around, radius);
        double cost = solve() + costs.total();
        return Double.isFinite(cost)
                ? new Proposal(around.pattern.withSteps(grid, flows.solvedSteps()), cost)
                : new Proposal(around.pattern, Double.POSITIVE_INFINITY);
    }

    private boolean start(Pattern pattern, double[] edgeFlows, @Nullable Dispatch around, double strictness) {
        frame.moveTo(pattern, edgeFlows, around, strictness);
        pipes.start();
        for (int index = 0; index < places.length; index++) {
            for (PlacedUnit unit : places[index].units()) {
                unit.start(pattern.modes[owners[index]]);
            }
            places[index].start();
        }
        return frame.loops.anchorCount <= MOST_ANCHORS;
    }

    private double solve() {
        Fluid fluid = grid.whole.network.fluid();
        int firstAnchor = frame.lp.variables();
        for (int k = 0; k < frame.loops.anchorCount; k++) {
            frame.lp.addVariable(fluid.minC(), fluid.maxC(), 0);
        }
        for (PlaceRows place : places) {
            place.addVariables();
        }
        mix(firstAnchor);
        for (PlaceRows place : places) {
            for (PlacedUnit unit : place.units()) {
                if (unit.running) {
                    unit.addPowerCost();
                }
            }
            place.addRows();
        }
        firstOtherRow = frame.lp.rows();
        for (int k = 0; k < frame.loops.anchorCount; k++) {
            int edge = frame.loops.anchorEdges[k];
            double[] heat = frame.inletAbove(edge, 0, -frame.rateKwPerK(edge));
            heat[firstAnchor + k] += frame.rateKwPerK(edge);
            frame.addRow(heat, 0, 0, HourLpBuilder.NO_UNIT);
        }
        for (FieldRows field : fields) {
            field.addRows();
        }
        pipes.addRows();
        flows.addRows();
        return frame.lp.solve() + frame.fixedCost;
    }
    /** An anchor exchanges heat with its free temperature. A row then holds that heat to zero. */
    private void mix(int firstAnchor) {
        frame.startBalances();
        for (int k = 0; k < frame.loops.anchorCount; k++) {
            int edge = frame.loops.anchorEdges[k];
            frame.mixing.add(frame.inlets[edge], frame.rateKwPerK(edge));
            frame.mixing.at(frame.inlets[edge])[firstAnchor + k] += frame.rateKwPerK(edge);
        }
        Dispatch around = frame.around;
        if (around != null) {
            flows.addMixing(around);
        }
        for (PlaceRows place : places) {
            for (PlacedUnit unit : place.units()) {
                if (unit.running) {
                    unit.addGain();
                }
            }
        }
        for (FieldRows field : fields) {
            field.addGains();
        }
        pipes.addGains();
        frame.mixing.solve();
    }
    /** Fills in a dispatch from the solution, and tells whether it is final. */
    private boolean read(Dispatch dispatch, int pass) {
        for (int junction = 0; junction < dispatch.junctionC.length; junction++) {
            dispatch.junctionC[junction] =
                    frame.loops.isWet(junction) ? frame.lp.evaluate(frame.mixing.at(junction)) : Double.NaN;
        }
        for (int index = 0; index < fields.length; index++) {
            dispatch.extractionKw[index] = fields[index].extractionKw();
            dispatch.heatValue += fields[index].marginalCost() / fields.length;
        }
        for (int row = 0; row < frame.lp.rows(); row++) {
            if (row < firstOtherRow) {
                dispatch.limitPrices[frame.owner(row)] += Math.abs(frame.lp.dual(row));
            } else if (frame.lp.excess(row) > ROUNDING_KW) {
                dispatch.penalise(HourLpBuilder.NO_UNIT, frame.lp.excess(row), frame.penaltyFor(HourLpBuilder.NO_UNIT));
            }
        }
        boolean settled = pipes.settle(dispatch);
        boolean sharedSettled = true;
        for (PlaceRows place : places) {
            for (PlacedUnit unit : place.units()) {
                if (unit.running) {
                    unit.read(dispatch);
                }
            }
            boolean done = place.settle(dispatch, pass);
            settled &= done;
            sharedSettled &= done || place.units().length == 1;
        }
        return settled || (sharedSettled && pass > 1 && !dispatch.feasible());
    }
}
