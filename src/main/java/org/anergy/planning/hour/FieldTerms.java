package org.anergy.planning.hour;

import org.anergy.solver.ConvexCurve;

/** The state of the ground under one field in an hour, and what its heat is worth. */
public final class FieldTerms {
    /** The cost against the kW extracted, over the range that the wall limits and the ground rule allow. */
    public final ConvexCurve extractionCost = new ConvexCurve();

    /** The wall's temperature if nothing is extracted in this hour. */
    public double restingWallC;

    /** How far the wall falls within the hour for each kW. */
    public double responseKPerKw;

    /** What a kWh costs at the load that the year aims for. */
    public double price;
}
