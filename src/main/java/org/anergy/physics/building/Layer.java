package org.anergy.physics.building;

/** A layer of one material in a wall, a roof or a floor. */
public record Layer(double thicknessM, double conductivityWPerMK, double heatCapacityMjPerM3K) {
    double diffusivityM2PerS() {
        return conductivityWPerMK / (1e6 * heatCapacityMjPerM3K);
    }
}
