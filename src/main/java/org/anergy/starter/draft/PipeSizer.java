package org.anergy.starter.draft;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.anergy.input.Range;
import org.anergy.physics.PipeFlow;
import org.anergy.starter.map.Attribute;
import org.anergy.starter.map.Attributes;
import org.anergy.starter.map.Feature;
import org.anergy.starter.map.Remarks;
import org.anergy.starter.map.Trench;
import org.locationtech.jts.geom.Coordinate;

/** Picks the pipes of a draft from the usual sizes of polyethylene. */
final class PipeSizer {
    /** No pipe is chosen in which the design flow is faster. */
    static final double DESIGN_M_PER_S = 2;

    /** A plan may send up to this many times the design flow through an edge. */
    static final double MOST_OVER_DESIGN = 2;

    /** A pipe's own limit is the flow at this speed, if that is more. */
    private static final double MOST_M_PER_S = 3;

    /** From one size of a loop's pump to the next. */
    private static final double PUMP_STEP = 1.1;

    private static final double ROUGHNESS_M = 1e-5;

    private static final List<Integer> OUTER_MM = List.of(
            32, 40, 50, 63, 75, 90, 110, 125, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710,
            800, 900, 1000, 1200, 1400, 1600, 2000);

    private final DesignBasis basis;
    private final Remarks remarks;
    private final OptionalDouble fixedBoreM;

    /**
     * A branch of the draft.
     *
     * @param route empty for the short piece of a loop that passes a building
     * @param pumped whether it has the pump of a loop
     */
    record DraftPipe(
            String from,
            String to,
            double lengthM,
            Stated outerMm,
            double maxFlowKgPerS,
            List<Coordinate> route,
            boolean pumped) {}

    PipeSizer(DesignBasis basis, SystemParameters system, Remarks remarks) {
        this.basis = basis;
        this.remarks = remarks;
        SystemParameters pipes = system.district().at("horizontal_piping_parameters");
        fixedBoreM = pipes.at("hydraulic_diameter_autosized").isFalse()
                ? pipes.at("hydraulic_diameter").number(Range.within(0.01, 2, "m"))
                : OptionalDouble.empty();
    }

    /** The pipe in a trench, of the size that the map gives or else the smallest that carries the design flow. */
    DraftPipe pipe(String from, String to, Trench trench, double flowKgPerS, boolean pumped) {
        Feature line = trench.line();
        double neededMm = OUTER_MM.stream()
                .filter(outerMm -> carries(outerMm, flowKgPerS))
                .findFirst()
                .orElse(OUTER_MM.get(OUTER_MM.size() - 1));
        Stated outerMm = Stated.or(line == null ? OptionalDouble.empty() : givenMm(line.attributes()), neededMm);
        if (line != null && speedMPerS(outerMm.value(), flowKgPerS) > MOST_M_PER_S) {
            remarks.warn(
                    "its pipe is so narrow that the design flow is faster than " + Stated.shown(MOST_M_PER_S) + " m/s.",
                    line.label());
        }
        double mostKgPerS = pumped
                ? pumpKgPerS(outerMm.value(), flowKgPerS)
                : Math.max(MOST_OVER_DESIGN * flowKgPerS, MOST_M_PER_S / speedMPerS(outerMm.value(), 1));
        return new DraftPipe(from, to, trench.lengthM(), outerMm, Stated.roundedUp(mostKgPerS), trench.route(), pumped);
    }

    /** A loop's pump drives the design flow, and as much more as its pipe carries within the same limits. */
    private double pumpKgPerS(double outerMm, double designKgPerS) {
        double flowKgPerS = designKgPerS;
        while (carries(outerMm, PUMP_STEP * flowKgPerS)) {
            flowKgPerS *= PUMP_STEP;
        }
        return flowKgPerS;
    }

    private OptionalDouble givenMm(Attributes line) {
        Range millimetres = Range.within(15, 2500, "mm");
        return Stream.of(
                        line.number(Attribute.OUTER_DIAMETER_MM, millimetres).stream(),
                        line.number(Attribute.INNER_DIAMETER_M, Range.within(0.01, 2, "m")).stream()
                                .map(boreM -> boreM / boreM(1)),
                        line.number(Attribute.NOMINAL_DIAMETER, millimetres).stream()
                                .map(this::nearestToNominal),
                        fixedBoreM.stream().map(boreM -> boreM / boreM(1)))
                .flatMapToDouble(sizes -> sizes)
                .findFirst();
    }

    /** A nominal diameter is about the bore. */
    private double nearestToNominal(double nominalMm) {
        return Collections.min(
                OUTER_MM, Comparator.comparingDouble(outerMm -> Math.abs(1000 * boreM(outerMm) - nominalMm)));
    }

    private boolean carries(double outerMm, double flowKgPerS) {
        return speedMPerS(outerMm, flowKgPerS) <= DESIGN_M_PER_S
                && PipeFlow.pressureDropPa(
                                flowKgPerS,
                                1,
                                boreM(outerMm),
                                ROUGHNESS_M,
                                basis.fluid.densityKgPerM3(),
                                basis.fluid.viscosityPaS())
                        <= basis.laying.gradientPaPerM.value();
    }

    private double speedMPerS(double outerMm, double flowKgPerS) {
        return flowKgPerS / basis.fluid.densityKgPerM3() / (Math.PI / 4 * Math.pow(boreM(outerMm), 2));
    }

    private double boreM(double outerMm) {
        return outerMm / 1000 * (1 - 2 / basis.laying.sdr.value());
    }
}
