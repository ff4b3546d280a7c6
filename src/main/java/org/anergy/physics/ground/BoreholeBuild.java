package org.anergy.physics.ground;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.anergy.physics.PipeWall;

/**
 * A grouted borehole with one or two U-tubes, whose legs stand evenly round its axis.
 *
 * @param shankSpacingM between the centres of two opposite pipes
 */
public record BoreholeBuild(
        Legs legs,
        PipeWall pipe,
        double shankSpacingM,
        double groutWPerMK,
        double radiusM,
        double depthM,
        double groundWPerMK) {

    /** Which of the pipes carry the fluid down. Two U-tubes share the flow. */
    public enum Legs {
        SINGLE(1, -1),
        DOUBLE_ADJACENT(1, 1, -1, -1),
        DOUBLE_DIAGONAL(1, -1, 1, -1);

        @SuppressWarnings("ImmutableEnumChecker") // Never changed.
        private final double[] downward;

        Legs(double... downward) {
            this.downward = downward;
        }

        public int tubes() {
            return downward.length / 2;
        }
    }

    /**
     * The effective resistance {@code Rb*}, from the mean of the borehole's inlet and outlet to its wall. With a wall
     * of one temperature, as Hellström gives it,
     *
     * <pre>Rb* = Rb η coth η,   η = depth / (C √(Rb Ra))</pre>
     *
     * <p>where {@code Rb} lies between all pipes and the wall, and {@code Ra} between the way down and the way up.
     *
     * @return a function of one pipe's film, in m K/W, and of the borehole's capacity rate {@code C}, in W/K
     */
    DoubleBinaryOperator effectiveResistance() {
        int pipes = legs.downward.length;
        Multipoles section = new Multipoles(
                pipes, shankSpacingM / 2 / radiusM, pipe.outerM() / 2 / radiusM, groutWPerMK, groundWPerMK);
        double[] alike = new double[pipes];
        Arrays.fill(alike, 1);
        return (filmMKPerW, rateWPerK) -> {
            double pipeMKPerW = filmMKPerW + pipe.resistanceMKPerW();
            double toWall = section.riseK(alike, pipeMKPerW) / pipes;
            // Legs that lie far apart can have Ra above 4 Rb, which would let a trickle's outlet pass the wall.
            double between = Math.min(4 * toWall, 2 * section.riseK(legs.downward, pipeMKPerW) / legs.tubes());
            double eta = depthM / (rateWPerK * Math.sqrt(toWall * between));
            return toWall * eta / Math.tanh(eta);
        };
    }
}
