package org.anergy.starter.draft;

import java.util.OptionalDouble;
import org.anergy.input.Range;
import org.anergy.starter.map.Remarks;

/** How the pipes of a draft are made and laid. */
final class PipeLaying {
    final Stated sdr;
    final Stated pipeDepthM;
    final Stated gradientPaPerM;

    /** The thickness of the pipes' insulation and its conductivity, where both are given. */
    final OptionalDouble insulationMm;

    final OptionalDouble insulationWPerMK;

    PipeLaying(SystemParameters system, Remarks remarks) {
        SystemParameters pipes = system.district().at("horizontal_piping_parameters");
        String laid = "usual values for polyethylene pipes.";
        sdr = DesignBasis.listed(
                Stated.or(pipes.at("diameter_ratio").number(Range.within(6, 41, "")), 11), "sdr", laid, remarks);
        pipeDepthM = DesignBasis.listed(
                Stated.or(pipes.at("buried_depth").number(Range.within(0.3, 10, "m")), 1.2), "depthM", laid, remarks);
        gradientPaPerM = Stated.or(pipes.at("pressure_drop_per_meter").number(Range.within(10, 3000, "Pa/m")), 200);
        insulationWPerMK = pipes.at("insulation_conductivity").number(Range.within(0.005, 10, "W/(m K)"));
        // URBANopt describes a bare pipe's backfill as an insulation that conducts like soil.
        insulationMm = insulationWPerMK.orElse(1) < 1
                ? pipes.at("insulation_thickness").number(Range.within(0, 0.5, "m"), 1000)
                : OptionalDouble.empty();
        if (insulationMm.isEmpty()) {
            remarks.assume(
                    insulationWPerMK.isEmpty()
                            ? "The pipes are bare."
                            : "The pipes are bare, since the given insulation conducts as well as soil.");
        }
    }
}
