package org.anergy.physics;

/** Heat transfer between a stream and a surface of uniform temperature. */
public final class HeatTransfer {
    private HeatTransfer() {}

    /**
     * The heat, in kW for each kelvin between the surface and the inlet, by the effectiveness-NTU relation
     * {@code C (1 - exp(-UA / C))}. The outlet never passes the surface's temperature.
     */
    public static double effectiveConductance(double uaKwPerK, double capacityRateKwPerK) {
        return capacityRateKwPerK <= 0 ? 0 : -capacityRateKwPerK * Math.expm1(-uaKwPerK / capacityRateKwPerK);
    }

    /**
     * The same with the fluid taken at the mean of its inlet and outlet, {@code 1 / (1 / UA + 1 / (2 C))}. The outlet
     * passes the surface's temperature where {@code UA > 2 C}, which no real exchanger does.
     */
    public static double meanTemperatureConductance(double uaKwPerK, double capacityRateKwPerK) {
        return capacityRateKwPerK <= 0 ? 0 : 1 / (1 / uaKwPerK + 0.5 / capacityRateKwPerK);
    }
}
