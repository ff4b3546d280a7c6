package org.anergy.analysis.exergy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.anergy.analysis.accounts.ExergyLoss;
import org.anergy.network.Service;
import org.jspecify.annotations.Nullable;

/**
 * Holds each component to the second law in each hour, so that neither another component nor another hour can hide
 * one that makes exergy. The components of one edge are entered, and then closed under its id.
 *
 * <p>Here a machine's output counts at the temperature at which it is really made: {@code supplyC} and {@code
 * hotWaterC} for a rated heat pump, {@code chilledC} for an absorption chiller, and {@code maxC} for the heat that
 * fills a tank. A store is judged over the whole plan.
 */
public final class SecondLaw {
    /** Less than this in an hour is rounding. */
    private static final double ROUNDING_KW = 1e-3;

    private final int hours;
    private final Map<Component, double[]> destroyedKw = new LinkedHashMap<>();
    private final List<Breach> breaches = new ArrayList<>();

    /**
     * A component that makes exergy.
     *
     * @param hours in which it does; 0 for a store, which is judged over the whole plan
     */
    public record Breach(String edgeId, ExergyLoss kind, int hours, double madeKwh) {}

    /** A machine that serves two demands counts as two. */
    private record Component(ExergyLoss kind, @Nullable Service service) {}

    SecondLaw(int hours) {
        this.hours = hours;
    }

    void add(ExergyLoss kind, @Nullable Service service, IntToDoubleFunction kw) {
        double[] sumsKw = destroyedKw.computeIfAbsent(new Component(kind, service), any -> new double[hours]);
        Arrays.setAll(sumsKw, hour -> sumsKw[hour] + kw.applyAsDouble(hour));
    }

    void close(String edgeId) {
        destroyedKw.forEach((component, kw) -> {
            // A store loses its heat to a room, which the outdoor air tells only on average.
            boolean store = component.kind().equals(ExergyLoss.STORE);
            double[] madeKw = Arrays.stream(
                            store ? new double[] {Arrays.stream(kw).sum()} : kw)
                    .filter(destroyed -> destroyed < -ROUNDING_KW * (store ? hours : 1))
                    .toArray();
            if (madeKw.length > 0) {
                breaches.add(new Breach(
                        edgeId,
                        component.kind(),
                        store ? 0 : madeKw.length,
                        -Arrays.stream(madeKw).sum()));
            }
        });
        destroyedKw.clear();
    }

    List<Breach> breaches() {
        return List.copyOf(breaches);
    }
}
