package org.anergy.starter.draft;

import java.util.Optional;
import org.anergy.input.Range;
import org.anergy.physics.Antifreeze;
import org.anergy.physics.PipeWall;
import org.anergy.physics.ground.BoreholeBuild;
import org.anergy.physics.ground.BoreholeResistance;
import org.anergy.starter.map.Attributes;
import org.anergy.starter.map.Remarks;

/** The pipes and grout in the boreholes, where the system parameters give them. */
record UTubes(BoreholeBuild.Legs legs, PipeWall pipe, double shankSpacingM, double groutWPerMK) {
    /** That of a double U in good grout, for boreholes whose build is not known. */
    static final double USUAL_M_K_PER_W = 0.1;

    static Optional<UTubes> read(SystemParameters system, double radiusM, Remarks remarks) {
        SystemParameters pipe = system.groundExchangers().at("pipe");
        Range diameter = Range.within(0.01, 0.1, "m");
        double innerM = pipe.at("inner_diameter").number(diameter).orElse(Double.NaN);
        double outerM = pipe.at("outer_diameter").number(diameter).orElse(Double.NaN);
        // URBANopt measures from one pipe's wall to the other's.
        double spacingM = outerM
                + pipe.at("shank_spacing").number(Range.within(0, 0.5, "m")).orElse(Double.NaN);
        double groutWPerMK = system.groundExchangers()
                .at("grout", "conductivity")
                .number(DesignBasis.CONDUCTIVITY)
                .orElse(Double.NaN);
        double wallWPerMK = pipe.at("conductivity")
                .number(Range.within(0.05, 500, "W/(m K)"))
                .orElse(Double.NaN);
        String arrangement = Attributes.key(pipe.at("arrangement").text());
        boolean single = arrangement.equals("singleutube") || arrangement.isEmpty();
        boolean fits =
                innerM < outerM && spacingM + outerM <= 2 * radiusM && (single || spacingM >= Math.sqrt(2) * outerM);
        if (fits && !Double.isNaN(groutWPerMK + wallWPerMK) && (single || arrangement.equals("doubleutubeparallel"))) {
            return Optional.of(new UTubes(
                    single ? BoreholeBuild.Legs.SINGLE : BoreholeBuild.Legs.DOUBLE_ADJACENT,
                    new PipeWall(innerM, outerM, wallWPerMK),
                    spacingM,
                    groutWPerMK));
        }
        if (pipe.exists()) {
            remarks.warn("The boreholes' pipe in the system parameters was not used: it is incomplete,"
                    + " does not fit its hole, or is neither a single U nor a parallel double U.");
        }
        remarks.assume("A borehole's resistance is " + USUAL_M_K_PER_W + " m K/W.");
        return Optional.empty();
    }

    /** At a flow through one borehole. */
    double resistanceMKPerW(DesignBasis basis, double depthM, double flowKgPerS) {
        BoreholeBuild build = new BoreholeBuild(
                legs,
                pipe,
                shankSpacingM,
                groutWPerMK,
                basis.radiusM.value(),
                depthM,
                basis.conductivityWPerMK.value());
        Antifreeze.Properties fluid = basis.fluid;
        return new BoreholeResistance(
                        build, fluid.specificHeatKjPerKgK(), fluid.viscosityPaS(), fluid.conductivityWPerMK())
                .at(flowKgPerS * fluid.specificHeatKjPerKgK());
    }

    /** The value of a field's key {@code build}. */
    String yaml() {
        return "{type: " + (legs.tubes() == 1 ? "singleU" : "doubleU") + ", outerDiameterMm: "
                + Stated.shown(1000 * pipe.outerM())
                + ", wallMm: " + Stated.shown(500 * (pipe.outerM() - pipe.innerM())) + ", wallWPerMK: "
                + Stated.shown(pipe.conductivityWPerMK())
                + ", shankSpacingM: " + Stated.shown(shankSpacingM) + ", groutWPerMK: " + Stated.shown(groutWPerMK)
                + "}";
    }
}
