package org.anergy.physics;

/** Heat transfer between a fully developed flow and the inside of a smooth, round pipe. */
public final class PipeFilm {
    public static final double LAMINAR_UP_TO = 2300;
    public static final double TURBULENT_FROM = 4000;

    /** Laminar flow along a wall of one temperature. */
    private static final double ONE_TEMPERATURE_NUSSELT = 3.66;

    private PipeFilm() {}

    /**
     * The Nusselt number: constant in laminar flow, Gnielinski's in turbulent flow, and linear in the Reynolds number
     * between the two. It never falls as the flow rises.
     *
     * @param prandtl from 0.5 to 2,000
     */
    public static double nusselt(double reynolds, double prandtl) {
        return nusselt(reynolds, prandtl, ONE_TEMPERATURE_NUSSELT);
    }

    /** The same with another value in laminar flow, where the film depends on how the wall is heated. */
    public static double nusselt(double reynolds, double prandtl, double laminar) {
        if (reynolds <= LAMINAR_UP_TO) {
            return laminar;
        }
        double turbulent = Math.max(laminar, gnielinski(Math.max(reynolds, TURBULENT_FROM), prandtl));
        double share = Math.min(1, (reynolds - LAMINAR_UP_TO) / (TURBULENT_FROM - LAMINAR_UP_TO));
        return laminar + share * (turbulent - laminar);
    }

    private static double gnielinski(double reynolds, double prandtl) {
        double eighth = PipeFlow.frictionFactor(reynolds, 0) / 8;
        return eighth
                * (reynolds - 1000)
                * prandtl
                / (1 + 12.7 * Math.sqrt(eighth) * (Math.cbrt(prandtl * prandtl) - 1));
    }
}
