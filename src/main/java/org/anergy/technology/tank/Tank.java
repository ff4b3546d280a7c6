package org.anergy.technology.tank;

import java.util.List;
import org.anergy.network.Column;
import org.anergy.network.HeatStore;

/** A hot-water tank. Its size is given where the two capacities are equal, and is the plan's to choose otherwise. */
public record Tank(
        double minCapacityKwh,
        double maxCapacityKwh,
        double lossPerHour,
        double ambientLossPerHour,
        double chargeEfficiency,
        double dischargeEfficiency,
        double minC,
        double maxC,
        double fullChargeHours)
        implements HeatStore {
    public static final Column CHARGE_KW = new Column("tank_charge_kw", "Into the tank, on the building's side.");
    public static final Column DISCHARGE_KW =
            new Column("tank_discharge_kw", "Out of the tank, on the building's side.");
    public static final Column LEVEL_KWH = new Column("tank_level_kwh", "In the tank at the hour's end.");

    @Override
    public List<Column> columns() {
        return List.of(CHARGE_KW, DISCHARGE_KW, LEVEL_KWH);
    }

    @Override
    public Column charge() {
        return CHARGE_KW;
    }

    @Override
    public Tank withCapacityKwh(double capacityKwh) {
        double sizeKwh = Math.max(minCapacityKwh, Math.min(maxCapacityKwh, capacityKwh));
        return new Tank(
                sizeKwh,
                sizeKwh,
                lossPerHour,
                ambientLossPerHour,
                chargeEfficiency,
                dischargeEfficiency,
                minC,
                maxC,
                fullChargeHours);
    }

    @Override
    public Column discharge() {
        return DISCHARGE_KW;
    }

    @Override
    public Column level() {
        return LEVEL_KWH;
    }

    @Override
    public double standingLoss(double airC) {
        return ambientLossPerHour * (minC - airC) / (maxC - minC);
    }
}
