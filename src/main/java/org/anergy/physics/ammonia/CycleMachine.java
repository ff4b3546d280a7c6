package org.anergy.physics.ammonia;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.anergy.physics.Water;

/**
 * A single-effect absorption chiller with a turbine beside its condenser and evaporator.
 *
 * @param solutionKgPerS the rich solution that the pump moves
 * @param richestSolution the most ammonia that the machine's charge allows in it, as a share of the mass
 * @param glideK how far the refrigerant warms above its bubble point in the evaporator
 * @param vapourApproach where the vapour's temperature lies, from the desorber's boiling inlet (0) to its outlet (1)
 */
public record CycleMachine(
        double solutionKgPerS,
        double richestSolution,
        double pumpEfficiency,
        double glideK,
        double vapourApproach,
        Turbine turbine,
        Map<Surface, Plates> plates) {

    /**
     * One exchanger.
     *
     * @param waterKgPerS 0 where it has no water of its own: the superheater has the desorber's first
     */
    public record Plates(double areaM2, double transferWPerM2K, double waterKgPerS) {
        double uaKwPerK() {
            return areaM2 * transferWPerM2K / 1000;
        }
    }

    public CycleMachine {
        plates = Map.copyOf(plates);
    }

    /**
     * The pilot plant of Braccio et al., "Energy, exergy and exergoeconomic analysis and optimisation of the scale-up
     * of a combined ammonia-water absorption pilot plant producing electricity and refrigeration", with each area and
     * flow multiplied. The paper omits the charge, the throat, the approach, the superheater's area and the other
     * transfer coefficients. Those are calibrated on its nominal point alone: the temperatures of states 1, 4, 5, 7,
     * 9, 10, 11 and 15, and two flows of vapour.
     */
    public static CycleMachine pilotPlant(double scale, double turbineEfficiency) {
        double perHour = scale / 3600;
        return new CycleMachine(
                100 * perHour,
                0.5399,
                0.8,
                5,
                0.161,
                new Turbine(2.776 * scale, turbineEfficiency, 0.96 * 0.98),
                Map.of(
                        Surface.ABSORBER, new Plates(0.89 * scale, 821, 1200 * perHour),
                        Surface.CONDENSER, new Plates(1.30 * scale, 2464, 1200 * perHour),
                        Surface.DESORBER, new Plates(0.90 * scale, 1008, 1600 * perHour),
                        Surface.EVAPORATOR, new Plates(0.75 * scale, 1076, 1100 * perHour),
                        Surface.SOLUTION_EXCHANGER, new Plates(0.31 * scale, 1365, 0),
                        Surface.SUBCOOLER, new Plates(0.24 * scale, 320, 0),
                        Surface.SUPERHEATER, new Plates(0.0726 * scale, 300, 0)));
    }

    public Plates plates(Surface surface) {
        return Objects.requireNonNull(plates.get(surface));
    }

    public CycleMachine withArea(Surface surface, double areaM2) {
        Map<Surface, Plates> changed = new EnumMap<>(plates);
        changed.put(surface, new Plates(areaM2, plates(surface).transferWPerM2K, plates(surface).waterKgPerS));
        return new CycleMachine(
                solutionKgPerS, richestSolution, pumpEfficiency, glideK, vapourApproach, turbine, changed);
    }

    /** The water that enters an exchanger at this temperature. */
    WaterStream water(Surface surface, double inletC) {
        return new WaterStream(inletC, plates(surface).waterKgPerS * Water.KJ_PER_KG_K);
    }
}
