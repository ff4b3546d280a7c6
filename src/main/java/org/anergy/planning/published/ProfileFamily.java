package org.anergy.planning.published;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.network.Network;
import org.anergy.network.Service;

/**
 * The thesis's three ways to raise the McCormick flows, which are too low for the exact equations.
 *
 * <p>A step is half the flow that carries a cluster's mean demand across the fluid's whole range, or half the
 * McCormick flow in the scaled family.
 */
enum ProfileFamily {
    /** The same kg/s more through every station in every hour. */
    SHIFTED,
    /** Each flow times a factor. */
    SCALED,
    /** Each edge's mean flow, and the same kg/s more through every station. */
    CONSTANT;

    /** How many steps each profile lies above the McCormick flows. They widen, as one step comes to matter less. */
    private static final int[] LEVELS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32};

    /** A step, as a share of the McCormick flow or of the least flow that carries a mean demand. */
    private static final double STEP_SHARE = 0.5;

    /** The family's profiles, from the lowest flows up. */
    List<FlowProfile> profiles(Network network) {
        double stepKgPerS = stepKgPerS(network);
        // The McCormick flows themselves are the first of the scaled family.
        return IntStream.concat(this == SHIFTED ? IntStream.empty() : IntStream.of(0), IntStream.of(LEVELS))
                .mapToObj(level -> switch (this) {
                    case SHIFTED -> new FlowProfile(1, 0, rounded(level * stepKgPerS));
                    case SCALED -> FlowProfile.scaled(1 + level * STEP_SHARE);
                    case CONSTANT -> new FlowProfile(0, 1, rounded(level * stepKgPerS));
                })
                .distinct()
                .toList();
    }

    /** The thesis adds 1 kg/s at a time, which would suit only a network of its size. */
    private static double stepKgPerS(Network network) {
        double meanKw = network.clusters().stream()
                        .mapToDouble(cluster -> Service.ALL.stream()
                                .mapToDouble(
                                        service -> cluster.demand(service).kw().sum())
                                .sum())
                        .average()
                        .orElse(0)
                / network.hours();
        double spanK = network.fluid().maxC() - network.fluid().minC();
        return spanK > 0 ? STEP_SHARE * meanKw / (network.fluid().specificHeatKjPerKgK() * spanK) : 0;
    }

    private static double rounded(double kgPerS) {
        return BigDecimal.valueOf(kgPerS).round(new MathContext(2)).doubleValue();
    }
}
