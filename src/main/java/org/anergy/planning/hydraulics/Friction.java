package org.anergy.planning.hydraulics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anergy.network.Edge;
import org.anergy.network.Fluid;
import org.anergy.network.PressureDrop;

/**
 * An edge's pressure drop, from a table, since the formula for a pipe is dear. The table has 64 flows for each
 * doubling, and is within 0.1% of the formula even where the flow turns turbulent. Pipes of one bore share it.
 */
public final class Friction {
    /** The leading bits of a number, which count 64 for each doubling, are its place in the table. */
    private static final int FINE_BITS = 52 - 6;

    private static final double LEAST_KG_PER_S = 0x1p-14;
    private static final double MOST_KG_PER_S = 0x1p15;
    private static final long FIRST_PLACE = Double.doubleToRawLongBits(LEAST_KG_PER_S) >> FINE_BITS;
    private static final int PLACES =
            (int) ((Double.doubleToRawLongBits(MOST_KG_PER_S) >> FINE_BITS) - FIRST_PLACE) + 2;
    private static final double SHARE_PER_BIT = 1.0 / (1L << FINE_BITS);
    /** The drop over the flow, which is constant for a laminar flow and straight for a quadratic law. */
    private final double[] resistances;

    private final double scale;

    private Friction(double[] resistances, double scale) {
        this.resistances = resistances;
        this.scale = scale;
    }
    /** By edge. */
    public static Friction[] of(List<Edge> edges, Fluid fluid) {
        Map<PressureDrop, double[]> tables = new HashMap<>();
        return edges.stream()
                .map(edge -> {
                    PressureDrop drop = edge.link().pressureDrop();
                    double scale = 1;
                    if (drop instanceof PressureDrop.Pipe pipe) {
                        scale = pipe.lengthM();
                        drop = new PressureDrop.Pipe(1, pipe.diameterM(), pipe.roughnessM());
                    } else if (drop instanceof PressureDrop.Quadratic law) {
                        scale = law.ratedKpa() == 0 ? 0 : law.kpa(1, fluid);
                        drop = new PressureDrop.Quadratic(1, 1);
                    }
                    return new Friction(tables.computeIfAbsent(drop, shape -> table(shape, fluid)), scale);
                })
                .toArray(Friction[]::new);
    }

    public boolean isNone() {
        return scale == 0;
    }
    /** The drop in kPa for each kg/s, at a flow that is 0 or more. It is above 0 even at rest. */
    public double resistance(double flowKgPerS) {
        long bits = Double.doubleToRawLongBits(
                flowKgPerS < LEAST_KG_PER_S ? LEAST_KG_PER_S : flowKgPerS > MOST_KG_PER_S ? MOST_KG_PER_S : flowKgPerS);
        int place = (int) ((bits >> FINE_BITS) - FIRST_PLACE);
        double share = (bits & ((1L << FINE_BITS) - 1)) * SHARE_PER_BIT;
        return scale * (resistances[place] + share * (resistances[place + 1] - resistances[place]));
    }
    /** The slope of the drop against the flow, over the next hundredth of it. */
    public double slope(double flowKgPerS) {
        return 101 * resistance(1.01 * flowKgPerS) - 100 * resistance(flowKgPerS);
    }

    private static double[] table(PressureDrop drop, Fluid fluid) {
        double[] table = new double[PLACES];
        Arrays.setAll(table, place -> {
            double flowKgPerS = Double.longBitsToDouble((FIRST_PLACE + place) << FINE_BITS);
            return drop.kpa(flowKgPerS, fluid) / flowKgPerS;
        });
        return table;
    }
}
