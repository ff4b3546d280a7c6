package org.anergy.technology.heatdriven;

/** A gas burner in a chiller's generator. Its heat reaches nothing else, and is hot enough for the map's best. */
public record Burner(double efficiency, double maxGasKw) {
    public static final Burner NONE = new Burner(1, 0);

    public double maxHeatKw() {
        return efficiency * maxGasKw;
    }
}
