package org.anergy.physics.ground;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.anergy.physics.PipeFilm;
import org.jspecify.annotations.Nullable;

/**
 * A borehole's effective resistance at every flow of one fluid, as a table that is linear in one over the flow. The
 * resistance itself is so at a trickle, where the heat that passes between the legs rules it.
 *
 * <p>It never rises with the flow, on which the bound relies. Where turbulence helps the heat between the legs more
 * than that to the wall, the slower flows take the higher value.
 */
public final class BoreholeResistance {
    /**
     * Between that at a wall of one temperature, 3.66, and that at an even heat flux, 4.36, as is usual for boreholes.
     */
    private static final double LAMINAR_NUSSELT = 4;

    /** Rows are 2.3% apart, and one stands at each end of the transition. */
    private static final int TRANSITION_ROWS = 24;

    private static final double LOG_STEP = Math.log(PipeFilm.TURBULENT_FROM / PipeFilm.LAMINAR_UP_TO) / TRANSITION_ROWS;

    /** With these, the table reaches from a Reynolds number of 9 to 600,000. */
    private static final int LAMINAR_ROWS = 240;

    private static final int ROWS = 2 * LAMINAR_ROWS + 1;

    private final BoreholeBuild build;
    private final double[] ratesKwPerK = new double[ROWS];
    private final double[] resistancesMKPerW = new double[ROWS];

    public BoreholeResistance(
            BoreholeBuild build, double specificHeatKjPerKgK, double viscosityPaS, double fluidWPerMK) {
        this.build = build;
        DoubleBinaryOperator effective = build.effectiveResistance();
        double prandtl = 1000 * specificHeatKjPerKgK * viscosityPaS / fluidWPerMK;
        double ratePerReynolds = specificHeatKjPerKgK
                * build.legs().tubes()
                * Math.PI
                / 4
                * build.pipe().innerM()
                * viscosityPaS;
        double most = 0;
        for (int row = ROWS - 1; row >= 0; row--) {
            double reynolds = PipeFilm.LAMINAR_UP_TO * Math.exp(LOG_STEP * (row - LAMINAR_ROWS));
            double filmMKPerW = 1 / (Math.PI * fluidWPerMK * PipeFilm.nusselt(reynolds, prandtl, LAMINAR_NUSSELT));
            ratesKwPerK[row] = ratePerReynolds * reynolds;
            most = Math.max(most, effective.applyAsDouble(filmMKPerW, 1000 * ratesKwPerK[row]));
            resistancesMKPerW[row] = most;
        }
    }

    /** In m K/W, at the borehole's capacity rate. It is infinite at no flow. */
    public double at(double rateKwPerK) {
        if (rateKwPerK <= trickleKwPerK()) {
            return resistancesMKPerW[0] * trickleKwPerK() / Math.max(0, rateKwPerK);
        }
        int row = (int) (Math.log(rateKwPerK / trickleKwPerK()) / LOG_STEP);
        if (row >= ROWS - 1) {
            return resistancesMKPerW[ROWS - 1];
        }
        double share = (1 - ratesKwPerK[row] / rateKwPerK) / (1 - ratesKwPerK[row] / ratesKwPerK[row + 1]);
        return resistancesMKPerW[row] + share * (resistancesMKPerW[row + 1] - resistancesMKPerW[row]);
    }

    /** Below this capacity rate, the resistance is in inverse proportion to the flow. */
    public double trickleKwPerK() {
        return ratesKwPerK[0];
    }

    /** The capacity rate up to which the flow is laminar. */
    public double laminarUpToKwPerK() {
        return ratesKwPerK[LAMINAR_ROWS];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BoreholeResistance table
                && build.equals(table.build)
                && Arrays.equals(ratesKwPerK, table.ratesKwPerK)
                && Arrays.equals(resistancesMKPerW, table.resistancesMKPerW);
    }

    @Override
    public int hashCode() {
        return build.hashCode();
    }
}
