package org.anergy.study.size;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.anergy.network.Field;
import org.anergy.network.Fluid;
import org.anergy.physics.Convolution;
import org.apache.commons.math3.stat.StatUtils;

/** A field's temperatures in every hour of a life whose loads are given, and so do not answer to them. */
final class LoadedField {
    private final Field field;
    private final Fluid fluid;
    private final double[] wallsC;
    private final double[] fluidsC;

    /**
     * How near a temperature comes to one of its limits.
     *
     * @param key the limit's, as the network file has it
     * @param hour of the life, from 0
     * @param roomK negative where the limit is broken
     */
    record Margin(String key, String what, double limitC, double reachedC, int hour, double roomK) {}

    /** The loads begin again as often as the hours need. Extraction is positive. */
    LoadedField(Field field, Fluid fluid, double[] extractionKw, int hours) {
        this.field = field;
        this.fluid = fluid;
        double[] loadsKw = new double[hours];
        Arrays.setAll(loadsKw, hour -> extractionKw[hour % extractionKw.length]);
        double[] pulse = new double[hours];
        Arrays.setAll(pulse, lag -> field.stepResponseKPerKw(lag + 1.0));
        for (int lag = hours - 1; lag > 0; lag--) {
            pulse[lag] -= pulse[lag - 1];
        }
        double[] fallsK = Convolution.of(loadsKw, pulse);
        double rateKwPerK = field.link().maxFlowKgPerS() * fluid.specificHeatKjPerKgK();
        double gapKPerKw = 1000 * field.collector().resistanceMKPerW(rateKwPerK) / field.activeLengthM();
        wallsC = new double[hours];
        Arrays.setAll(wallsC, hour -> field.undisturbedC(hour) - fallsK[hour]);
        fluidsC = new double[hours];
        Arrays.setAll(fluidsC, hour -> wallsC[hour] - gapKPerKw * loadsKw[hour]);
    }

    Margin coldestFluid() {
        return margin("fluid.minC", "mean fluid temperature", fluidsC, fluid.minC(), 1);
    }

    Margin warmestFluid() {
        return margin("fluid.maxC", "mean fluid temperature", fluidsC, fluid.maxC(), -1);
    }

    Margin coldestWall() {
        return margin("minWallC", "wall", wallsC, field.minWallC(), 1);
    }

    Margin warmestWall() {
        return margin("maxWallC", "wall", wallsC, field.maxWallC(), -1);
    }

    Margin tightest() {
        return Stream.of(coldestFluid(), warmestFluid(), coldestWall(), warmestWall())
                .min(Comparator.comparingDouble(Margin::roomK))
                .orElseThrow();
    }

    boolean keepsLimits() {
        return tightest().roomK() >= 0;
    }

    /**
     * By how much the wall of the life is on average colder than that of its first hours. Loads that break a limit
     * could not be had, so all are taken as scaled down until they keep it.
     */
    double meanDriftK(int firstHours) {
        Margin tightest = tightest();
        double share = tightest.roomK() >= 0
                ? 1
                : (tightest.limitC() - field.undisturbedC(0)) / (tightest.reachedC() - field.undisturbedC(0));
        return Math.max(0, Math.min(1, share)) * (StatUtils.mean(wallsC, 0, firstHours) - StatUtils.mean(wallsC));
    }

    /** The side is 1 for a lower limit and -1 for an upper one. */
    private static Margin margin(String key, String what, double[] valuesC, double limitC, int side) {
        int worst = 0;
        for (int hour = 1; hour < valuesC.length; hour++) {
            worst = side * valuesC[hour] < side * valuesC[worst] ? hour : worst;
        }
        return new Margin(key, what, limitC, valuesC[worst], worst, side * (valuesC[worst] - limitC));
    }
}
