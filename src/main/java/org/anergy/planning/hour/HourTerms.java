package org.anergy.planning.hour;

import java.util.List;
import java.util.stream.Stream;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.unit.Places;
import org.anergy.planning.unit.UnitForms;
import org.anergy.planning.unit.UnitState;
import org.anergy.solver.ConvexCurve;

/**
 * All that the rest of the year means to one hour: costs in the objective's unit, and the state of the ground. It is
 * refilled for each hour, after {@link #moveTo}.
 */
public final class HourTerms {
    /** A kWh that is worth so many typical prices is one of unmet demand. */
    static final double UNMET_PRICES = 50;
    /** By place of the whole network. */
    public final UnitTerms[] units;

    public final List<FieldTerms> fields;
    /** For each group of stations, 1 or -1: the way in which it can flow without counting as reversed. */
    public final int[] headings;
    /** For each group of stations, the cost of flowing against its heading. */
    public final double[] reversalCharges;
    /** The cost of a kg/s in any edge. */
    public double flowCharge;
    /** The usual size of an hour's cost, by which gains are judged small or large. */
    public final double typicalCost;
    /** The usual worth of a kWh of heat. */
    public final double typicalPrice;

    int hour;
    double powerPrice;
    /** The fields' mean wall and mean price of heat. */
    double groundC;

    double heatPrice;
    /** The most that a kWh is worth to anything in this hour, and to anything but unmet demand. */
    double steepestPrice;

    double ordinaryPrice;
    private final Fluid fluid;
    private final UnitState state = new UnitState();
    private final UnitForms forms = new UnitForms();
    /** Takes the network whose units these are: the graph's own, or one with the same edges and modes. */
    public HourTerms(ControlGraph grid, Network network, double typicalCost, double typicalPrice) {
        this.typicalCost = typicalCost;
        this.typicalPrice = typicalPrice;
        fluid = network.fluid();
        Places places = new Places(network);
        units = network.edges().stream()
                .limit(grid.whole.stations)
                .flatMap(edge -> places.of(edge).stream())
                .map(UnitTerms::new)
                .toArray(UnitTerms[]::new);
        fields = Stream.generate(FieldTerms::new).limit(grid.whole.fields).toList();
        headings = Pattern.idle(grid).headings(grid);
        reversalCharges = new double[grid.stations];
    }
    /** Moves the units to an hour in which a kWh of electricity has this price. */
    public void moveTo(int nextHour, double electricityPrice) {
        hour = nextHour;
        powerPrice = electricityPrice;
        for (UnitTerms place : units) {
            for (ModeTerms mode : place.modes) {
                mode.unit.moveTo(hour);
            }
        }
    }
    /** Works out what follows from the costs, once they are all filled in. */
    void prepare() {
        groundC = fields.isEmpty() ? (fluid.minC() + fluid.maxC()) / 2 : 0;
        heatPrice = 0;
        ordinaryPrice = Math.max(typicalPrice, Math.abs(powerPrice));
        for (FieldTerms field : fields) {
            groundC += field.restingWallC / fields.size();
            heatPrice += field.price / fields.size();
            ordinaryPrice = Math.max(ordinaryPrice, field.extractionCost.steepest());
        }
        groundC = Math.max(fluid.minC(), Math.min(fluid.maxC(), groundC));
        steepestPrice = ordinaryPrice;
        for (UnitTerms place : units) {
            place.steepestPrice = 0;
            for (ModeTerms mode : place.modes) {
                mode.prepare(this, place.storedKw != null, state, forms);
                for (ConvexCurve cost : mode.costs) {
                    place.steepestPrice = Math.max(place.steepestPrice, cost.steepest());
                }
            }
            steepestPrice = Math.max(steepestPrice, place.steepestPrice);
            if (place.steepestPrice < UNMET_PRICES * typicalPrice) {
                ordinaryPrice = Math.max(ordinaryPrice, place.steepestPrice);
            }
        }
    }
    /** The way in which a group flows, or would flow if it started. */
    int heading(int edge, int steps) {
        return steps != 0 ? Integer.signum(steps) : edge < headings.length ? headings[edge] : 1;
    }
}
