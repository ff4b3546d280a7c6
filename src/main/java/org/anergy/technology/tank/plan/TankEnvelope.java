package org.anergy.technology.tank.plan;

import org.anergy.network.Equipment;
import org.anergy.planning.bound.Envelope;
import org.anergy.technology.tank.Tank;
import org.jspecify.annotations.Nullable;

/** Which tanks the bound may take as one. All else that it needs, it knows of any store. */
public final class TankEnvelope implements Envelope {
    /** Tanks that lose heat on its way in or out could waste it by charging one while another discharges. */
    @Override
    public @Nullable Scalable scalable(Equipment piece) {
        if (piece instanceof Tank tank
                && tank.minCapacityKwh() == tank.maxCapacityKwh()
                && tank.chargeEfficiency() * tank.dischargeEfficiency() == 1) {
            return new Scalable(
                    tank.maxCapacityKwh(),
                    kwh -> new Tank(
                            kwh,
                            kwh,
                            tank.lossPerHour(),
                            tank.ambientLossPerHour(),
                            1,
                            1,
                            tank.minC(),
                            tank.maxC(),
                            tank.fullChargeHours()));
        }
        return null;
    }
}
