package org.anergy.input.network;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Section;
import org.anergy.input.series.SeriesReader;
import org.anergy.network.Collector;
import org.anergy.network.Fluid;
import org.anergy.network.Link;
import org.anergy.network.PressureDrop;
import org.anergy.physics.ground.BoreholeBuild;
import org.anergy.physics.ground.BoreholeResistance;

/** Reads the build of a field's boreholes: their U-tubes and their grout. */
final class BuildReader {
    static final String KEY = "build";

    private static final String SPACING = "shankSpacingM";

    /** Plain bentonite has 0.7 W/(m K), and grout with graphite over 2. */
    private static final Range GROUT = Range.between(0.1, 20, "W/(m K)");

    private static final Range SHANK_SPACING = Range.between(0.005, 2, "m");

    /** Pipes that touch are often given with a spacing that is rounded down. */
    private static final double TOUCHING = 0.995;

    /** Boreholes are laid out for under 1 m/s. */
    private static final double MOST_SPEED_M_PER_S = 10;

    private static final Map<String, Boolean> IS_DOUBLE = Map.of("singleU", false, "doubleU", true);
    private static final Map<String, BoreholeBuild.Legs> INLETS =
            Map.of("adjacent", BoreholeBuild.Legs.DOUBLE_ADJACENT, "diagonal", BoreholeBuild.Legs.DOUBLE_DIAGONAL);

    /** The link is the field's, with the friction of the U-tubes added. */
    record Built(Link link, Collector collector) {}

    private final Fluid fluid;
    private final SeriesReader series;
    private final Map<BoreholeBuild, BoreholeResistance> tables = new HashMap<>();

    BuildReader(Fluid fluid, SeriesReader series) {
        this.fluid = fluid;
        this.series = series;
    }

    Built read(Section field, Link link, int boreholes, double depthM, double groundWPerMK) {
        field.refuse(
                "resistanceMKPerW",
                KEY + " gives the resistance too. Keep one, or set the other to null if it is inherited.");
        Section keys = field.section(KEY);
        keys.require("type", "singleU or doubleU");
        BoreholeBuild.Legs inlets = keys.choice("inlets", INLETS, BoreholeBuild.Legs.DOUBLE_ADJACENT);
        BoreholeBuild.Legs legs = keys.choice("type", IS_DOUBLE, false) ? inlets : BoreholeBuild.Legs.SINGLE;
        CataloguePipe pipe = CataloguePipe.read(keys);
        double radiusM = field.number("radiusM", BoreholeLayout.RADIUS);
        double spacingM = shankSpacingM(keys, legs, pipe.wall().outerM(), radiusM);
        double groutWPerMK = keys.number("groutWPerMK", GROUT);
        if (boreholes < 1
                || Double.isNaN(spacingM
                        + groutWPerMK
                        + radiusM
                        + depthM
                        + groundWPerMK
                        + pipe.wall().resistanceMKPerW()
                        + fluid.prandtl()
                        + link.maxFlowKgPerS())) {
            return new Built(link, new Collector.Boreholes(Double.NaN));
        }
        BoreholeResistance resistance = tables.computeIfAbsent(
                new BoreholeBuild(legs, pipe.wall(), spacingM, groutWPerMK, radiusM, depthM, groundWPerMK),
                build -> new BoreholeResistance(
                        build, fluid.specificHeatKjPerKgK(), fluid.viscosityPaS(), fluid.conductivityWPerMK()));
        review(
                field,
                resistance,
                link.maxFlowKgPerS() / boreholes,
                legs.tubes() * Math.PI / 4 * Math.pow(pipe.wall().innerM(), 2));
        PressureDrop drop =
                new PressureDrop.Parallel(boreholes * legs.tubes(), pipe.friction(2 * depthM), link.pressureDrop());
        return new Built(link.withPressureDrop(drop), new Collector.UTubes(boreholes, resistance));
    }

    /** By default midway between pipes that touch each other and pipes that touch the wall. */
    private static double shankSpacingM(Section keys, BoreholeBuild.Legs legs, double outerM, double radiusM) {
        double leastM = outerM * Math.sqrt(legs.tubes());
        double mostM = 2 * radiusM - outerM;
        double spacingM = keys.number(SPACING, SHANK_SPACING, (leastM + mostM) / 2);
        if (leastM > mostM) {
            keys.refuse(
                    keys.has(CataloguePipe.OUTER) ? CataloguePipe.OUTER : CataloguePipe.INNER,
                    2 * legs.tubes() + " such pipes do not fit into a hole whose radiusM is " + Spelling.plain(radiusM)
                            + ".");
            return Double.NaN;
        }
        if (spacingM < TOUCHING * leastM || TOUCHING * spacingM > mostM) {
            keys.refuse(
                    SPACING,
                    "it is measured between the centres of opposite pipes, and must lie from "
                            + UnitWarnings.rough(leastM) + " m, where they touch each other, to "
                            + UnitWarnings.rough(mostM) + " m, where they touch the wall.");
            return Double.NaN;
        }
        return Math.max(leastM, Math.min(mostM, spacingM));
    }

    /** Takes one borehole's largest flow, and the area through which that passes. */
    private void review(Section field, BoreholeResistance resistance, double flowKgPerS, double areaM2) {
        double laminarKgPerS = resistance.laminarUpToKwPerK() / fluid.specificHeatKjPerKgK();
        series.note(String.format(
                Locale.ROOT,
                "A borehole's build gives %.3f m K/W at its largest flow of %.2f kg/s, "
                        + "and %.3f at %.2f kg/s, below which the flow is laminar.",
                resistance.at(flowKgPerS * fluid.specificHeatKjPerKgK()),
                flowKgPerS,
                resistance.at(resistance.laminarUpToKwPerK()),
                laminarKgPerS));
        double speedMPerS = flowKgPerS / fluid.densityKgPerM3() / areaM2;
        if (speedMPerS > MOST_SPEED_M_PER_S) {
            field.doubt(
                    "maxFlowKgPerS",
                    "which would drive the fluid through the U-tubes at " + Math.round(speedMPerS)
                            + " m/s. Is it in kg/s?");
        } else if (flowKgPerS < laminarKgPerS) {
            field.doubt(
                    "maxFlowKgPerS",
                    "at which the flow in the boreholes is still laminar, and passes heat poorly. That ends at "
                            + UnitWarnings.rough(laminarKgPerS) + " kg/s in each.");
        }
    }
}
