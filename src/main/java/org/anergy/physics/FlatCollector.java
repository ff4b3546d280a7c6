package org.anergy.physics;

/**
 * A square metre of solar collector by the quasi-dynamic model of ISO 9806, without its heat capacity. With the light
 * {@code G} on its plane, the wind {@code u}, the mean fluid temperature {@code Tm}, the air {@code Ta}, and the
 * long-wave light {@code L} that it gets beyond what black surroundings at {@code Ta} would give,
 *
 * <pre>q = eta0 (Kb Gb + Kd Gd) - c6 u G + (c4 - c7 u) L - (c1 + c3 u) (Tm - Ta) - c2 (Tm - Ta)²</pre>
 *
 * <p>Dew and frost are left out.
 *
 * @param iam50 {@code Kb} at 50 degrees of incidence
 * @param iamDiffuse {@code Kd}
 * @param zeroWindMPerS the wind at which {@code u} is 0: none in the edition of 2013, and 3 m/s in that of 2017
 */
public record FlatCollector(
        double eta0,
        double iam50,
        double iamDiffuse,
        double c1,
        double c2,
        double c3,
        double c4,
        double c6,
        double c7,
        double zeroWindMPerS) {
    private static final double STEFAN_BOLTZMANN = 5.670374e-8;
    private static final double KELVIN = 273.15;

    /** Grass and most roofs. */
    private static final double ALBEDO = 0.2;

    /** A fit that is taken down to still air can give no loss at all, which no surface has. */
    private static final double LEAST_LOSS_W_PER_M2_K = 0.1;

    /** What falls on the collector's plane, in W/m². The long-wave light is {@code L}, and so mostly negative. */
    public record Light(double beam, double cosIncidence, double diffuse, double longWave) {}

    /** The heat is {@code lossWPerM2K (stagnationC - Tm)}. */
    public record Line(double stagnationC, double lossWPerM2K) {}

    /** How a collector lies. The azimuth runs clockwise from north. Sky and ground are taken to shine evenly. */
    public record Plane(double tiltDeg, double azimuthDeg) {
        public double cosIncidence(Sun sun) {
            double azimuth = Math.toRadians(azimuthDeg);
            double tilt = Math.toRadians(tiltDeg);
            return Math.sin(tilt) * (sun.east() * Math.sin(azimuth) + sun.north() * Math.cos(azimuth))
                    + Math.cos(tilt) * sun.up();
        }

        /** From the sky and from the ground. */
        public double diffuseWPerM2(Sun sun, double directNormal, double diffuseHorizontal) {
            double global = directNormal * Math.max(0, sun.up()) + diffuseHorizontal;
            return skyShare() * diffuseHorizontal + (1 - skyShare()) * ALBEDO * global;
        }

        /** {@code L}, from the sky's long-wave light on level ground. The ground is as warm as the air. */
        public double longWaveWPerM2(double skyWPerM2, double airC) {
            return skyShare() * (skyWPerM2 - STEFAN_BOLTZMANN * Math.pow(airC + KELVIN, 4));
        }

        private double skyShare() {
            return (1 + Math.cos(Math.toRadians(tiltDeg))) / 2;
        }
    }

    /** The long-wave light of a cloudless sky on level ground, by Prata's emissivity. */
    public static double clearSkyWPerM2(double airC, double vapourKpa) {
        double waterCm = 465 * vapourKpa / (airC + KELVIN);
        return (1 - (1 + waterCm) * Math.exp(-Math.sqrt(1.2 + 3 * waterCm)))
                * STEFAN_BOLTZMANN
                * Math.pow(airC + KELVIN, 4);
    }

    /** The term of {@code c2} is a straight line that is exact at the air's temperature and at the usual {@code Tm}. */
    public Line line(Light light, double airC, double windMPerS, double usualFluidC) {
        double wind = windMPerS - zeroWindMPerS;
        double gainWPerM2 = eta0 * (beamModifier(light.cosIncidence) * light.beam + iamDiffuse * light.diffuse)
                - c6 * wind * (light.beam + light.diffuse)
                + (c4 - c7 * wind) * light.longWave;
        double lossWPerM2K = Math.max(LEAST_LOSS_W_PER_M2_K, c1 + c3 * wind + c2 * Math.max(0, usualFluidC - airC));
        return new Line(airC + gainWPerM2 / lossWPerM2K, lossWPerM2K);
    }

    /** {@code 1 - b0 (1 / cos - 1)}. */
    private double beamModifier(double cosIncidence) {
        double b0 = (1 - iam50) / (1 / Math.cos(Math.toRadians(50)) - 1);
        return cosIncidence > 0 ? Math.max(0, 1 - b0 * (1 / cosIncidence - 1)) : 0;
    }
}
