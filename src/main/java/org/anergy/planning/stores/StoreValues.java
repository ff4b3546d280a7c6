package org.anergy.planning.stores;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The cost of the rest of the year, for each hour, level of a tank and state of its heat pump. */
final class StoreValues {
    /** Levels tabulated. They lie at the squares, close together near empty, where the next start is decided. */
    static final int LEVELS = 20;

    /**
     * For each hour, the highest level tabulated: the corridor's, which a plant without a boiler must hit to end the
     * year.
     */
    private final double[] topsKwh;

    private final double[] indicesSquaredPerKwh;
    private final int firstHour;
    private final double[] costs;

    /** A table of zeros from the start of the first hour to the end of the last. */
    StoreValues(StoreModel model, int endHour) {
        firstHour = model.firstHour;
        topsKwh = IntStream.rangeClosed(0, endHour)
                .mapToDouble(hour -> model.withinCorridor(hour, model.capacityKwh))
                .toArray();
        indicesSquaredPerKwh = Arrays.stream(topsKwh)
                .map(topKwh -> topKwh > 0 ? (LEVELS - 1) * (LEVELS - 1) / topKwh : 0)
                .toArray();
        costs = new double[(endHour - firstHour + 1) * 2 * LEVELS];
    }

    double levelKwh(int hour, int index) {
        return topsKwh[hour] * index * index / ((LEVELS - 1) * (LEVELS - 1));
    }

    void set(int hour, int index, boolean running, double cost) {
        costs[offset(hour, running) + index] = cost;
    }

    /** From the start of an hour, after one in which the heat pump ran or did not; linear between the levels. */
    double at(int hour, double levelKwh, boolean running) {
        double squared = levelKwh > 0 ? Math.min(levelKwh, topsKwh[hour]) * indicesSquaredPerKwh[hour] : 0;
        int index = Math.min(LEVELS - 2, (int) Math.sqrt(squared));
        int below = offset(hour, running) + index;
        return costs[below] + (costs[below + 1] - costs[below]) * (squared - index * index) / (2 * index + 1);
    }

    private int offset(int hour, boolean running) {
        return (2 * (hour - firstHour) + (running ? 1 : 0)) * LEVELS;
    }
}
