package org.anergy.planning.hour;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.solver.ConvexCurve;
import org.jspecify.annotations.Nullable;

/** What the buildings and plant behind one place of one station make of its units' outputs in an hour. */
public final class UnitTerms {
    public final ModeTerms[] modes;
    /** The cost of serving the demands while no unit runs. */
    public double idleCost;
    /** The cost against the kW dissipated, as far as that is allowed. The plant works it into the modes' costs. */
    public final ConvexCurve dissipationCost = new ConvexCurve().add(0, 0);
    /** The part of a first output that a store would take, if there is one. */
    public @Nullable DoubleUnaryOperator storedKw;
    /** What the modes' costs count for each kW of that part, as a guess at the further electricity. */
    public double storedSurcharge;
    /** The most that a kWh is worth here. */
    double steepestPrice;

    UnitTerms(List<FluidUnit> units) {
        modes = units.stream().map(ModeTerms::new).toArray(ModeTerms[]::new);
    }
}
