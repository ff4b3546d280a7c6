package org.anergy.network;

import org.anergy.physics.PipeFilm;
import org.anergy.physics.PipeWall;
import org.anergy.physics.ground.BoreholeResistance;

/** What a field has in the ground, and its resistance from the fluid to the wall, where the ground begins. */
public sealed interface Collector {
    /** For each metre, at the capacity rate of the whole field. It never rises with the flow. */
    double resistanceMKPerW(double capacityRateKwPerK);

    /**
     * The whole field's capacity rate up to which its flow is laminar; 0 where the resistance does not follow the flow.
     */
    default double laminarUpToKwPerK() {
        return 0;
    }

    /**
     * Boreholes of a known build, which share the flow. Theirs is the effective resistance: it counts from the mean of
     * inlet and outlet, and holds the fluid's whole course down and up.
     */
    record UTubes(int boreholes, BoreholeResistance each) implements Collector {
        @Override
        public double resistanceMKPerW(double capacityRateKwPerK) {
            return each.at(capacityRateKwPerK / boreholes);
        }

        @Override
        public double laminarUpToKwPerK() {
            return boreholes * each.laminarUpToKwPerK();
        }
    }

    /** Boreholes, whose resistance is taken to be the same at every flow. */
    record Boreholes(double resistanceMKPerW) implements Collector {
        @Override
        public double resistanceMKPerW(double capacityRateKwPerK) {
            return resistanceMKPerW;
        }
    }

    /**
     * A horizontal loop of pipe, whose resistance is that of the fluid's film and of the pipe's wall.
     *
     * @param circuits the equal parts of the pipe that share the flow
     * @param diameterM inside
     */
    record Loop(
            int circuits,
            double depthM,
            double diameterM,
            double outerDiameterM,
            double pipeConductivityWPerMK,
            Fluid fluid)
            implements Collector {
        @Override
        public double resistanceMKPerW(double capacityRateKwPerK) {
            double nusselt =
                    PipeFilm.nusselt(reynolds(capacityRateKwPerK / fluid.specificHeatKjPerKgK()), fluid.prandtl());
            return 1 / (Math.PI * nusselt * fluid.conductivityWPerMK())
                    + new PipeWall(diameterM, outerDiameterM, pipeConductivityWPerMK).resistanceMKPerW();
        }

        @Override
        public double laminarUpToKwPerK() {
            return PipeFilm.LAMINAR_UP_TO / reynolds(1) * fluid.specificHeatKjPerKgK();
        }

        /** In each circuit, at a flow of the whole field. */
        public double reynolds(double flowKgPerS) {
            return 4 * flowKgPerS / (circuits * Math.PI * diameterM * fluid.viscosityPaS());
        }
    }
}
