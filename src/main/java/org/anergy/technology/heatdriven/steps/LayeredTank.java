package org.anergy.technology.heatdriven.steps;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** A stratified tank of water. One stream enters at its top and leaves at its bottom, and one goes the other way. */
final class LayeredTank {
    /** An assumption, usual for such a tank in a simulation. */
    private static final int LAYERS = 5;

    /** From the bottom up. */
    private final double[] layersC = new double[LAYERS];

    private final double[] beforeC = new double[LAYERS];
    private final double layerKwhPerK;

    /**
     * A tank at one temperature.
     *
     * @param mostPassKwhPerK the largest stream of one {@link #pass}; a tank is enlarged until a layer holds that
     */
    LayeredTank(double kwhPerK, double mostPassKwhPerK, double startC) {
        layerKwhPerK = Math.max(kwhPerK / LAYERS, mostPassKwhPerK);
        Arrays.fill(layersC, startC);
    }

    double topC() {
        return layersC[LAYERS - 1];
    }

    double bottomC() {
        return layersC[0];
    }

    /** The heat that would bring all its water to a temperature. */
    double kwhBelow(double temperatureC) {
        return layerKwhPerK * (LAYERS * temperatureC - StatUtils.sum(layersC));
    }

    /** Lets both streams through, each as its mass times its specific heat. They leave as the end layers were. */
    void pass(double downKwhPerK, double topInletC, double upKwhPerK, double bottomInletC) {
        System.arraycopy(layersC, 0, beforeC, 0, LAYERS);
        double sinking = (downKwhPerK - upKwhPerK) / layerKwhPerK;
        for (int upper = 1; upper < LAYERS; upper++) {
            layersC[sinking > 0 ? upper - 1 : upper] += sinking * (beforeC[upper] - beforeC[upper - 1]);
        }
        layersC[LAYERS - 1] += downKwhPerK / layerKwhPerK * (topInletC - beforeC[LAYERS - 1]);
        layersC[0] += upKwhPerK / layerKwhPerK * (bottomInletC - beforeC[0]);
        // Warmer water rises.
        Arrays.sort(layersC);
    }

    /** Brings each layer a share of its way to a temperature. */
    void lose(double share, double towardsC) {
        for (int layer = 0; layer < LAYERS; layer++) {
            layersC[layer] += share * (towardsC - layersC[layer]);
        }
    }
}
