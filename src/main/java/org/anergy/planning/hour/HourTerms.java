package org.anergy.planning.hour;

import java.util.List;
import java.util.stream.Stream;

/**
 * All that the rest of the year means to one hour: costs in the objective's unit, and the state of the ground. It is
 * refilled for each hour.
 */
public final class HourTerms {
    public final List<UnitTerms> units;
    public final List<FieldTerms> fields;

    /** For each station, 1 or -1: the way in which it can flow without counting as reversed. */
    public final int[] headings;

    /** For each station, the cost of flowing against its heading. */
    public final double[] reversalCharges;

    /** For each edge, the cost of a kg/s. */
    public final double[] flowCharges;

    public double powerPrice;

    /** The usual size of an hour's cost, by which gains are judged small or large. */
    public final double typicalCost;

    /** The usual worth of a kWh of heat. */
    public final double typicalPrice;

    public HourTerms(FlowGraph grid, double typicalCost, double typicalPrice) {
        this.typicalCost = typicalCost;
        this.typicalPrice = typicalPrice;
        units = Stream.generate(UnitTerms::new).limit(grid.units()).toList();
        fields = Stream.generate(FieldTerms::new)
                .limit(grid.stations - grid.clusters)
                .toList();
        headings = grid.headingsOf(Pattern.idle(grid));
        reversalCharges = new double[grid.stations];
        flowCharges = new double[grid.edges.length];
    }

    /** The way in which an edge flows, or would flow if it started. */
    int heading(int edge, int steps) {
        return steps != 0 ? Integer.signum(steps) : edge < headings.length ? headings[edge] : 1;
    }

    /** The most that a kWh of heat is worth to anything in this hour. */
    double steepestPrice() {
        double steepest = Math.max(typicalPrice, Math.abs(powerPrice));
        for (UnitTerms unit : units) {
            steepest = Math.max(steepest, Math.max(unit.runningCost.steepest(), unit.chillingCost.steepest()));
        }
        for (FieldTerms field : fields) {
            steepest = Math.max(steepest, field.extractionCost.steepest());
        }
        return steepest;
    }
}
