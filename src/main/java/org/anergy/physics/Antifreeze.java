package org.anergy.physics;

import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/**
 * A solution of a glycol or an alcohol in water, by the polynomials of Melinder, "Properties of Secondary Working
 * Fluids for Indirect Systems". They hold from pure water to {@link #MOST_MASS_FRACTION}, and from the freezing point
 * to {@link #warmestC()}.
 */
public final class Antifreeze {
    public static final double MOST_MASS_FRACTION = 0.6;

    public static final Antifreeze PROPYLENE_GLYCOL = new Antifreeze(
            1036,
            100,
            30.7031,
            32.7083,
            new double[] {-13.25, -0.6631, -0.01094, -2.283e-4, -3.409e-6, 1.465e-8},
            new double[][] {
                {0, 0, 1018, 3882, 0.4513, 0.6837},
                {0, 1, -0.5406, 2.699, 7.955e-4, -0.03045},
                {0, 2, -2.666e-3, -1.659e-3, 3.482e-8, 2.525e-4},
                {0, 3, 1.347e-5, -1.032e-5, -5.966e-9, -1.399e-6},
                {1, 0, 0.7604, -13.04, -4.795e-3, 0.03328},
                {1, 1, -9.45e-3, 0.0507, -1.678e-5, -3.984e-4},
                {1, 2, 5.541e-5, -4.752e-5, 8.941e-8, 4.332e-6},
                {1, 3, -1.343e-7, 1.522e-6, 1.493e-10, -1.86e-8},
                {2, 0, -2.498e-3, -0.1598, 2.076e-5, 5.453e-5},
                {2, 1, 2.7e-5, 9.534e-5, 1.563e-7, -8.6e-8},
                {2, 2, -4.018e-7, 1.167e-5, -4.615e-9, -1.593e-8},
                {2, 3, 3.376e-9, -4.87e-8, 9.897e-12, -4.465e-11},
                {3, 0, -1.55e-4, 3.539e-4, -9.083e-8, -3.9e-6},
                {3, 1, 2.829e-6, 3.102e-5, -2.518e-9, 1.054e-7},
                {3, 2, -7.175e-9, -2.95e-7, 6.543e-11, -1.589e-9},
                {4, 0, -1.131e-6, 5e-5, -5.952e-10, -1.587e-8},
                {4, 1, -2.221e-8, -7.135e-7, -3.605e-11, 4.475e-10},
                {5, 0, 2.342e-8, -4.959e-7, 2.104e-11, 3.564e-9}
            });

    public static final Antifreeze ETHYLENE_GLYCOL = new Antifreeze(
            1113,
            100,
            30.8462,
            31.728,
            new double[] {-15.25, -0.808, -0.01334, -7.293e-5, 1.006e-6, 1.14e-9},
            new double[][] {
                {0, 0, 1034, 3737, 0.472, 0.4705},
                {0, 1, -0.4781, 2.93, 8.903e-4, -0.0255},
                {0, 2, -2.692e-3, -4.675e-3, -1.058e-6, 1.782e-4},
                {0, 3, 4.725e-6, -1.389e-5, -2.789e-9, -7.669e-7},
                {1, 0, 1.311, -17.99, -4.286e-3, 0.02471},
                {1, 1, -6.876e-3, 0.1046, -1.473e-5, -1.171e-4},
                {1, 2, 4.805e-5, -4.147e-4, 1.059e-7, 1.052e-6},
                {1, 3, 1.69e-8, 1.847e-7, -1.142e-10, -1.634e-8},
                {2, 0, 7.49e-5, -0.09933, 1.747e-5, 3.328e-6},
                {2, 1, 7.855e-5, 3.516e-4, 6.814e-8, 1.086e-6},
                {2, 2, -3.995e-7, 5.109e-6, -3.612e-9, 1.051e-8},
                {2, 3, 4.982e-9, -7.138e-8, 2.365e-12, -6.475e-10},
                {3, 0, -1.062e-4, 2.61e-3, 3.017e-8, 1.659e-6},
                {3, 1, 1.229e-6, -1.189e-6, -2.412e-9, 3.157e-9},
                {3, 2, -1.153e-8, -1.643e-7, 4.004e-11, 4.063e-10},
                {4, 0, -9.623e-7, 1.537e-5, -1.322e-9, 3.089e-8},
                {4, 1, -7.211e-8, -4.272e-7, 2.555e-11, 1.831e-10},
                {5, 0, 4.891e-8, -1.618e-6, 2.678e-11, -1.865e-9}
            });

    public static final Antifreeze ETHANOL = new Antifreeze(
            789,
            40,
            29.2361,
            8.1578,
            new double[] {-19.41, -0.954, -2.648e-3, 3.851e-4, -2.858e-7, -1.67e-7},
            new double[][] {
                {0, 0, 961.9, 4204, 0.4067, 1.474},
                {0, 1, -0.5222, 2.319, 6.775e-4, -0.04745},
                {0, 2, -3.281e-3, -0.03042, 3.105e-7, 4.314e-4},
                {0, 3, 1.569e-5, 6.86e-4, -2e-8, -3.023e-6},
                {1, 0, -1.433, -21.02, -5.008e-3, 0.01565},
                {1, 1, -0.01989, 0.4927, -2.377e-5, -4.106e-5},
                {1, 2, 1.87e-4, -3.072e-3, -3.216e-8, -5.135e-6},
                {1, 3, -9.154e-7, -5.69e-5, 8.362e-11, 7.004e-8},
                {2, 0, -0.0226, -0.3714, 2.801e-5, -8.435e-4},
                {2, 1, 2.281e-4, -2.335e-3, 2.669e-7, 1.64e-5},
                {2, 2, -8.581e-8, -1.96e-5, -3.606e-9, -1.091e-7},
                {2, 3, 4.056e-9, 7.461e-7, 1.552e-11, -1.967e-9},
                {3, 0, -1.69e-4, 0.01743, -2.009e-8, 7.552e-6},
                {3, 1, 8.594e-6, -2.969e-4, -6.813e-9, -1.118e-7},
                {3, 2, -9.607e-8, 1.901e-6, 1.429e-10, 1.899e-9},
                {4, 0, 1.291e-5, -6.292e-5, -1.506e-9, 1.529e-7},
                {4, 1, -1.59e-7, 5.353e-6, 1.167e-10, -9.481e-10},
                {5, 0, -8.318e-8, -8.29e-6, -1.653e-11, -4.13e-9}
            });

    /** At 20 C, as is each pure antifreeze's. */
    private static final double WATER_KG_PER_M3 = 998;

    /** Those of a solution at one temperature. */
    public record Properties(
            double densityKgPerM3, double specificHeatKjPerKgK, double conductivityWPerMK, double viscosityPaS) {}

    private final double pureKgPerM3;
    private final double warmestC;
    private final double centrePercent;
    private final double centreC;
    private final PolynomialFunction freezing;
    private final double[][] terms;

    /**
     * With {@code x} the per cent by mass and {@code y} the temperature, each less its centre.
     *
     * @param freezing the coefficients of the powers of {@code x}
     * @param terms each has the powers of {@code x} and {@code y}, and then their coefficients for the density, the
     *     specific heat in J/(kg K), the conductivity, and the logarithm of the viscosity in mPa s
     */
    private Antifreeze(
            double pureKgPerM3,
            double warmestC,
            double centrePercent,
            double centreC,
            double[] freezing,
            double[][] terms) {
        this.pureKgPerM3 = pureKgPerM3;
        this.warmestC = warmestC;
        this.centrePercent = centrePercent;
        this.centreC = centreC;
        this.freezing = new PolynomialFunction(freezing);
        this.terms = terms;
    }

    public double warmestC() {
        return warmestC;
    }

    /** Of a solution that is mixed from this share of antifreeze by volume, and water for the rest. */
    public double massFraction(double volumeFraction) {
        double antifreezeKg = volumeFraction * pureKgPerM3;
        return antifreezeKg / (antifreezeKg + (1 - volumeFraction) * WATER_KG_PER_M3);
    }

    /** Where the first ice forms. The fit misses that of pure water by a few hundredths of a kelvin. */
    public double freezingC(double massFraction) {
        return massFraction == 0 ? 0 : Math.min(0, freezing.value(100 * massFraction - centrePercent));
    }

    public Properties at(double massFraction, double temperatureC) {
        double[] sums = new double[4];
        for (double[] term : terms) {
            double powers =
                    Math.pow(100 * massFraction - centrePercent, term[0]) * Math.pow(temperatureC - centreC, term[1]);
            for (int property = 0; property < sums.length; property++) {
                sums[property] += term[2 + property] * powers;
            }
        }
        return new Properties(sums[0], sums[1] / 1000, sums[2], Math.exp(sums[3]) / 1000);
    }
}
