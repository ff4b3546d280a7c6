package org.anergy.physics.ammonia;

/**
 * The exergy that one of a cycle's streams carries.
 *
 * @param physicalKw the work that it could do in coming to the surroundings' temperature and pressure
 * @param chemicalKw what is then left: the standard exergies of its ammonia and water, less what their mixing has cost
 */
public record StreamExergy(double physicalKw, double chemicalKw) {
    private static final double SURROUNDINGS_BAR = 1.013;
    /** Szargut's standard chemical exergies at 25 C, of ammonia gas and of liquid water. */
    private static final double AMMONIA_KJ_PER_KMOL = 337_900;

    private static final double WATER_KJ_PER_KMOL = 900;

    public static StreamExergy of(State state, double flowKgPerS, double surroundingsC) {
        double share = state.ammonia();
        double atRest = available(Mixture.at(surroundingsC, SURROUNDINGS_BAR, share), surroundingsC);
        double unmixed = share * available(Mixture.vapour(surroundingsC, SURROUNDINGS_BAR, 1), surroundingsC)
                + (1 - share) * available(Mixture.liquid(surroundingsC, SURROUNDINGS_BAR, 0), surroundingsC);
        double standard = share * AMMONIA_KJ_PER_KMOL / Substance.AMMONIA.kgPerKmol()
                + (1 - share) * WATER_KJ_PER_KMOL / Substance.WATER.kgPerKmol();
        return new StreamExergy(
                flowKgPerS * (available(state, surroundingsC) - atRest), flowKgPerS * (standard + atRest - unmixed));
    }

    /** {@code h - T0 s}, in kJ/kg. */
    private static double available(State state, double surroundingsC) {
        return state.enthalpyKjPerKg() - (surroundingsC + Phases.ZERO_C_IN_K) * state.entropyKjPerKgK();
    }

    public double totalKw() {
        return physicalKw + chemicalKw;
    }
}
