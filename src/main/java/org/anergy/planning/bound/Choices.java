package org.anergy.planning.bound;

import java.util.List;
import org.anergy.network.Demand;
import org.anergy.technology.tank.Tank;
import org.jspecify.annotations.Nullable;

/**
 * The extreme ways to serve one demand in one hour. Any cost that is linear in the hour's decisions is least at one of
 * them. An instance is a buffer that one thread fills again and again.
 *
 * <p>The balance is {@code delivered + backup = demand + charge + dissipated}, where the backup includes unmet demand
 * and a negative charge is a discharge. With the supply off or on, and the tank charging or discharging, the decisions
 * form a polytope. At its vertices, either the supply is at a corner and two of the other three terms are at a limit,
 * or all three are and the supply is on an edge.
 */
final class Choices {
    /** A choice that misses a limit by this much is kept, so that rounding never drops a vertex. */
    private static final double ROUNDING_KW = 1e-7;

    /** Ample: off and 7 corners have at most 11 completions each, and 7 edges 6 crossings each. Cooling has fewer. */
    private static final int MOST = 160;

    final double[] cost = new double[MOST];
    final double[] drawKw = new double[MOST];
    final double[] dissipatedKw = new double[MOST];
    final double[] storedKwh = new double[MOST];
    int count;

    private final double[] chargeLimitsKw;
    private final double maxChargeKw;
    private final double chargeEfficiency;
    private final double dischargeEfficiency;
    private final boolean dissipates;
    private double demandKw;
    private double maxBackupKw;
    private double backupCostPerKwh;

    Choices(Demand demand, @Nullable Tank tank) {
        maxChargeKw = tank == null ? 0 : tank.maxCapacityKwh() / tank.fullChargeHours();
        chargeLimitsKw = tank == null ? new double[] {0} : new double[] {-maxChargeKw, 0, maxChargeKw};
        chargeEfficiency = tank == null ? 1 : tank.chargeEfficiency();
        dischargeEfficiency = tank == null ? 1 : tank.dischargeEfficiency();
        dissipates = demand.dissipationCapKwh() > 0;
    }

    void list(
            Supply supply,
            double hourDemandKw,
            double backupSizeKw,
            double powerCostPerKwh,
            double hourBackupCostPerKwh) {
        count = 0;
        demandKw = hourDemandKw;
        maxBackupKw = backupSizeKw + demandKw;
        backupCostPerKwh = hourBackupCostPerKwh;
        complete(0, 0, 0);
        allow(supply, backupSizeKw, powerCostPerKwh);
    }

    /** Adds to the listed hour a supply that may run in place of the others. */
    void allow(Supply supply, double backupSizeKw, double powerCostPerKwh) {
        List<Supply.Point> corners = supply.corners();
        for (int i = 0, size = corners.size(); i < size; i++) {
            Supply.Point from = corners.get(i);
            Supply.Point to = corners.get(i + 1 == size ? 0 : i + 1);
            complete(from.deliveredKw(), powerCostPerKwh * from.powerKw(), from.drawKw());
            for (double chargeKw : chargeLimitsKw) {
                cross(from, to, powerCostPerKwh, 0, chargeKw);
                if (chargeKw > backupSizeKw) {
                    cross(from, to, powerCostPerKwh, maxBackupKw, chargeKw);
                }
            }
        }
    }

    double priced(int choice, double heatPrice, double dissipationPrice) {
        return cost[choice] + heatPrice * drawKw[choice] + dissipationPrice * dissipatedKw[choice];
    }

    private void complete(double deliveredKw, double supplyCost, double draw) {
        double lackKw = demandKw - deliveredKw;
        for (double chargeKw : chargeLimitsKw) {
            double neededKw = lackKw + chargeKw;
            if (neededKw >= -ROUNDING_KW && neededKw <= maxBackupKw + ROUNDING_KW) {
                add(supplyCost, draw, neededKw, chargeKw, 0);
            }
            if (dissipates && neededKw < 0) {
                add(supplyCost, draw, 0, chargeKw, -neededKw);
            }
            if (dissipates && neededKw < maxBackupKw) {
                add(supplyCost, draw, maxBackupKw, chargeKw, maxBackupKw - neededKw);
            }
        }
        if (Math.abs(lackKw) < maxChargeKw) {
            add(supplyCost, draw, 0, -lackKw, 0);
        }
        if (Math.abs(maxBackupKw - lackKw) < maxChargeKw) {
            add(supplyCost, draw, maxBackupKw, maxBackupKw - lackKw, 0);
        }
    }

    /** Adds the point inside an edge, if there is one, that closes the balance. */
    private void cross(Supply.Point from, Supply.Point to, double powerCostPerKwh, double backupKw, double chargeKw) {
        double neededKw = demandKw + chargeKw - backupKw;
        if ((from.deliveredKw() < neededKw) != (to.deliveredKw() < neededKw)) {
            Supply.Point point =
                    from.towards(to, (neededKw - from.deliveredKw()) / (to.deliveredKw() - from.deliveredKw()));
            add(powerCostPerKwh * point.powerKw(), point.drawKw(), backupKw, chargeKw, 0);
        }
    }

    private void add(double supplyCost, double draw, double backupKw, double chargeKw, double dissipated) {
        cost[count] = supplyCost + backupCostPerKwh * backupKw;
        drawKw[count] = draw;
        dissipatedKw[count] = dissipated;
        storedKwh[count++] = chargeKw > 0 ? chargeKw * chargeEfficiency : chargeKw / dischargeEfficiency;
    }
}
