package org.anergy.input.network;

import java.util.Locale;
import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.network.Collector;
import org.anergy.network.Fluid;
import org.anergy.network.Link;
import org.anergy.network.PressureDrop;
import org.anergy.physics.PipeFilm;
import org.anergy.physics.ground.Trenches;

/**
 * A horizontal loop's pipe, and how it lies.
 *
 * @param link the field's, with the pipe's friction added
 */
record LoopLayout(Link link, double lengthM, Collector.Loop collector, Trenches trenches) {
    static final String KEY = "loop";

    private static final Range LENGTH = Range.between(1, 1_000_000, "m");

    /** Nearer to the surface, the soil follows the days as well as the seasons. */
    private static final Range DEPTH = Range.between(0.3, 20, "m");

    /** A wider pipe is no line source; the limit catches a value in mm. */
    private static final Range DIAMETER = Range.between(0.005, 0.2, "m");

    private static final Range COUNT = Range.count(20_000);

    /** Loops are laid out for about 1 m/s. */
    private static final double MOST_SPEED_M_PER_S = 10;

    /** Wider than this, trenches hardly feel each other, so the number is probably in cm. */
    private static final double MOST_SPACING_M = 25;

    static LoopLayout read(Section field, Link link, Fluid fluid) {
        Section loop = field.section(KEY);
        double lengthM = loop.number("lengthM", LENGTH);
        double depthM = loop.number("depthM", DEPTH);
        double diameterM = loop.number("diameterM", DIAMETER);
        double outerM = diameterM / (1 - 2 / loop.number("sdr", CataloguePipe.SDR, CataloguePipe.DEFAULT_SDR));
        double pipeWPerMK =
                loop.number("conductivityWPerMK", CataloguePipe.CONDUCTIVITY, CataloguePipe.POLYETHYLENE_W_PER_M_K);
        int circuits = (int) loop.number("circuits", COUNT, 1);
        int trenches = (int) loop.number("trenches", COUNT);
        double spacingM = trenches > 1 || loop.has("spacingM") ? loop.number("spacingM", Range.POSITIVE) : 0;
        if (trenches > 1 && spacingM < outerM) {
            loop.refuse("spacingM", "pipes so close would overlap.");
        }
        if (trenches > 0 && lengthM / trenches < 1) {
            loop.refuse("trenches", "each would be shorter than a metre. lengthM is that of all the pipe together.");
        }
        if (spacingM > MOST_SPACING_M) {
            loop.doubt("spacingM", "far more than trenches need. Is it in cm?");
        }
        Collector.Loop collector = new Collector.Loop(circuits, depthM, diameterM, outerM, pipeWPerMK, fluid);
        if (circuits > 0) {
            checkFlow(field, collector, link.maxFlowKgPerS());
        }
        PressureDrop.Pipe each =
                new PressureDrop.Pipe(lengthM / circuits, diameterM, CataloguePipe.DEFAULT_ROUGHNESS_MM / 1000);
        PressureDrop drop = new PressureDrop.Parallel(circuits, each, link.pressureDrop());
        return new LoopLayout(
                link.withPressureDrop(drop),
                lengthM,
                collector,
                new Trenches(trenches, lengthM / trenches, spacingM, depthM, outerM / 2));
    }

    private static void checkFlow(Section field, Collector.Loop loop, double maxFlowKgPerS) {
        double areaM2 = loop.circuits() * Math.PI / 4 * loop.diameterM() * loop.diameterM();
        double speedMPerS = maxFlowKgPerS / loop.fluid().densityKgPerM3() / areaM2;
        if (speedMPerS > MOST_SPEED_M_PER_S) {
            field.doubt(
                    "maxFlowKgPerS",
                    "which would drive the fluid through the loop at " + Math.round(speedMPerS)
                            + " m/s. Is it in kg/s, and does loop.circuits count all that lie in parallel?");
        } else if (loop.reynolds(maxFlowKgPerS) < PipeFilm.LAMINAR_UP_TO) {
            field.doubt(
                    "maxFlowKgPerS",
                    String.format(
                            Locale.ROOT,
                            "at which the loop's flow is still laminar (Re %.0f), and passes heat poorly. Fewer"
                                    + " circuits or a narrower pipe would help.",
                            loop.reynolds(maxFlowKgPerS)));
        }
    }
}
