package org.anergy.technology.heatdriven;

import org.anergy.physics.Water;

/**
 * The water through an absorption chiller: each circuit's fixed flow, times its specific heat.
 *
 * @param coolDownKjPerK what a stopped generator gives to the cooling water for each kelvin that it cools
 */
public record WaterCircuits(double drivingKwPerK, double chilledKwPerK, double coolingKwPerK, double coolDownKjPerK) {
    /** After a stop, the cooling water of Guerrero Delgado et al. runs on until the generator is this cold. */
    public static final double SHUT_DOWN_C = 45;

    static WaterCircuits of(double drivingKgPerS, double chilledKgPerS, double coolingKgPerS, double coolDownKjPerK) {
        return new WaterCircuits(
                drivingKgPerS * Water.KJ_PER_KG_K,
                chilledKgPerS * Water.KJ_PER_KG_K,
                coolingKgPerS * Water.KJ_PER_KG_K,
                coolDownKjPerK);
    }
}
