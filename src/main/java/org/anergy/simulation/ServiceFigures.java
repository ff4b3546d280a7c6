package org.anergy.simulation;

/**
 * How a demand was served over the year.
 *
 * @param backupKwh what boilers, water heaters or chillers delivered
 * @param standbyKwh what standby heaters delivered
 */
public record ServiceFigures(
        double demandKwh, double backupKwh, double unmetKwh, double dissipatedKwh, double standbyKwh) {
    static final ServiceFigures NONE = new ServiceFigures(0, 0, 0, 0);

    public ServiceFigures(double demandKwh, double backupKwh, double unmetKwh, double dissipatedKwh) {
        this(demandKwh, backupKwh, unmetKwh, dissipatedKwh, 0);
    }

    /** The share of the demand that is not left to a backup or a standby heater, nor unmet; 1 where there is none. */
    public double coverage() {
        return demandKwh == 0 ? 1 : (demandKwh - backupKwh - standbyKwh - unmetKwh) / demandKwh;
    }

    ServiceFigures plus(ServiceFigures other) {
        return new ServiceFigures(
                demandKwh + other.demandKwh,
                backupKwh + other.backupKwh,
                unmetKwh + other.unmetKwh,
                dissipatedKwh + other.dissipatedKwh,
                standbyKwh + other.standbyKwh);
    }
}
