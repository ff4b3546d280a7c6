package org.anergy.planning.hour;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.controls.EdgeGroup;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.planning.hydraulics.JunctionSystem;
import org.anergy.planning.unit.Places;
import org.anergy.solver.ConvexCurve;
import org.anergy.solver.Matrices;
import org.anergy.solver.PiecewiseLp;
import org.jspecify.annotations.Nullable;

/**
 * The program that is being built for one pattern, as the families of rows share it. When the flows may change, it is
 * linearised round an exact solution of the same pattern.
 *
 * <p>The junctions' heat balances are solved first, so that each temperature is an affine expression in the variables:
 *
 * <pre>sum over edges e into j of C_e (T_j - T_upstream(e)) = sum of the heat that those edges add</pre>
 */
final class HourLpBuilder {
    /** The owner of a row that no unit can be switched off to mend. */
    static final int NO_UNIT = -1;
    /** From this strictness on, no limit is broken for the sake of any demand. */
    static final double STRICT = 100;
    /** Limits are this much tighter while flows change, to leave room for what the linearisation misses. */
    private static final double LINEARISATION_MARGIN_K = 0.02;
    /** Where limits conflict, a unit's give way first, because the unit can be switched off. */
    private static final double FIRMER_WITHOUT_OWNER = 10;

    final ControlGraph grid;
    final EdgeGraph whole;
    final HourTerms terms;
    final PiecewiseLp lp = new PiecewiseLp();
    final Loops loops;
    final JunctionSystem mixing;
    Pattern pattern;
    double[] flows;

    @Nullable
    Dispatch around;
    /** By edge: the junctions that feed it and that it feeds, or -1 where there is no fluid; and 1 or -1, its way. */
    final int[] inlets;

    final int[] outlets;
    final int[] headings;
    /** Costs that no variable changes. */
    double fixedCost;

    double strictness;
    /** Whether the units keep their outputs as far as they can, so that the passes end. */
    boolean holds;
    /** By place of the groups, the most that a kWh is worth to its buildings. */
    private final double[] placePrices;

    private final int[] forwardEntries;
    private final int[] backwardEntries;
    private int idleHeading = 1;
    private int[] owners = new int[64];
    private double[] row = new double[0];
    private double[] cost = new double[0];

    HourLpBuilder(ControlGraph grid, HourTerms terms) {
        this.grid = grid;
        this.terms = terms;
        whole = grid.whole;
        loops = new Loops(whole);
        mixing = new JunctionSystem(whole.elimination);
        pattern = Pattern.idle(grid);
        int edges = whole.edges.length;
        flows = new double[edges];
        inlets = new int[edges];
        outlets = new int[edges];
        headings = new int[edges];
        placePrices = new double[grid.places()];
        forwardEntries = IntStream.range(0, edges)
                .map(edge -> whole.elimination.entry(whole.to[edge], whole.from[edge]))
                .toArray();
        backwardEntries = IntStream.range(0, edges)
                .map(edge -> whole.elimination.entry(whole.from[edge], whole.to[edge]))
                .toArray();
    }
    /** Takes note that the terms are those of a new hour. */
    void startHour() {
        terms.prepare();
        Arrays.fill(placePrices, terms.ordinaryPrice);
        for (int place = 0; place < placePrices.length; place++) {
            for (int member = 0; member < grid.members(Places.station(place)); member++) {
                placePrices[place] =
                        Math.max(placePrices[place], terms.units[grid.placeOf(place, member)].steepestPrice);
            }
        }
    }
    /**
     * Moves to a pattern and its flows, at which a kW past a unit's limit costs so many times the dearest kWh at stake.
     */
    void moveTo(Pattern next, double[] nextFlows, @Nullable Dispatch linearisedAround, double nextStrictness) {
        pattern = next;
        flows = nextFlows;
        around = linearisedAround;
        strictness = nextStrictness;
        holds = false;
        loops.trace(flows);
        Arrays.fill(headings, 1);
        // An idle pipe that follows can be linearised only one way, so the ways take turns.
        idleHeading = around == null ? idleHeading : -idleHeading;
        for (int edge : grid.following.edges) {
            headings[edge] = grid.mostFlows[edge] == 0 || (idleHeading < 0 && grid.leastFlows[edge] < 0) ? -1 : 1;
        }
        for (int edge = 0; edge < grid.stations; edge++) {
            EdgeGroup group = grid.groups[edge];
            for (int member = 0; member < group.edges().length; member++) {
                headings[group.edges()[member]] = group.signs()[member] * terms.headings[edge];
            }
        }
        for (int edge = 0; edge < flows.length; edge++) {
            headings[edge] = flows[edge] > 0 ? 1 : flows[edge] < 0 ? -1 : headings[edge];
            inlets[edge] = loops.representative[headings[edge] > 0 ? whole.from[edge] : whole.to[edge]];
            outlets[edge] = loops.representative[headings[edge] > 0 ? whole.to[edge] : whole.from[edge]];
        }
    }
    /** Starts a program for the pattern. */
    void clear() {
        fixedCost = 0;
        lp.clear();
    }
    /** Starts the balances and the cost, once all variables are there. */
    void startBalances() {
        mixing.clear(constant() + 1);
        cost = cost.length > constant() ? cost : new double[2 * constant() + 1];
        Arrays.fill(cost, 0);
        lp.setAffineCost(cost);
        for (int edge = 0; edge < flows.length; edge++) {
            if (flows[edge] != 0) {
                mixing.add(outlets[edge], rateKwPerK(edge));
                addGainPerK(edge, rateKwPerK(edge));
            }
        }
    }
    /** Has a moving edge add so much heat for each kelvin of its inlet. */
    void addGainPerK(int edge, double kwPerK) {
        mixing.add(headings[edge] > 0 ? forwardEntries[edge] : backwardEntries[edge], -kwPerK);
    }
    /** The part of the cost that is affine in the variables, to be added to. */
    double[] cost() {
        return cost;
    }

    double rateKwPerK(int edge) {
        return Math.abs(flows[edge]) * whole.stepKwPerK;
    }

    boolean hasFluid(int edge) {
        return inlets[edge] >= 0 && outlets[edge] >= 0;
    }

    double marginK() {
        return around == null ? 0 : LINEARISATION_MARGIN_K;
    }
    /** The index of an expression's constant. */
    int constant() {
        return lp.variables();
    }
    /** A scratch expression of zeros. */
    double[] emptyRow() {
        if (row.length <= constant()) {
            row = new double[2 * constant() + 1];
        }
        Arrays.fill(row, 0, constant() + 1, 0);
        return row;
    }
    /** Adds a multiple of an edge's inlet temperature to an expression. */
    void addInlet(double[] expression, int edge, double factor) {
        if (factor != 0) {
            Matrices.addMultiple(expression, factor, mixing.at(inlets[edge]), constant() + 1);
        }
    }
    /** A scratch expression of {@code factor (T - referenceC)}, where {@code T} is an edge's inlet temperature. */
    double[] inletAbove(int edge, double referenceC, double factor) {
        double[] expression = emptyRow();
        addInlet(expression, edge, factor);
        expression[constant()] -= factor * referenceC;
        return expression;
    }
    /** Adds a row in kW that is held to a range. */
    int addRow(double[] expression, double min, double max, int owner) {
        return own(lp.addRow(expression, min, max, 0, penaltyFor(owner)), owner);
    }
    /** Adds a row in kW that is held to a curve's interval. */
    int addRow(double[] expression, ConvexCurve curve, int owner) {
        return own(lp.addRow(expression, curve, penaltyFor(owner)), owner);
    }
    /** Holds an expression to the side of zero that the sign gives. */
    int requireSign(double[] expression, int sign, int owner) {
        return addRow(
                expression, sign > 0 ? 0 : Double.NEGATIVE_INFINITY, sign > 0 ? Double.POSITIVE_INFINITY : 0, owner);
    }

    int owner(int index) {
        return owners[index];
    }
    /**
     * What a kW past a limit costs. While the search is lenient, unmet demand makes only its own unit's limits dear.
     * Were all as dear, no other unit could give way to it.
     */
    double penaltyFor(int owner) {
        return strictness
                * (owner == NO_UNIT
                        ? FIRMER_WITHOUT_OWNER * terms.steepestPrice
                        : strictness >= STRICT ? terms.steepestPrice : placePrices[owner]);
    }

    private int own(int index, int owner) {
        if (index == owners.length) {
            owners = Arrays.copyOf(owners, 2 * index);
        }
        owners[index] = owner;
        return index;
    }
}
