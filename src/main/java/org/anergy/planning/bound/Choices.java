package org.anergy.planning.bound;

import java.util.Arrays;
import java.util.List;
import org.anergy.network.Demand;
import org.anergy.network.EnergyStore;
import org.jspecify.annotations.Nullable;

/**
 * The extreme ways to serve one demand in one hour. Any cost that is linear in the hour's decisions is least at one of
 * them. An instance is a buffer that one thread fills again and again.
 *
 * <p>The balance is {@code delivered + backup = demand + charge + dissipated}, where the backup includes unmet demand
 * and a negative charge is a discharge. With the supply off or on, and the store charging or discharging, the decisions
 * form a polytope. At its vertices, either the supply is at a corner and two of the other three terms are at a limit,
 * or all three are and the supply is on an edge.
 *
 * <p>What a unit with a {@link Performance} delivers beyond the demand goes into the store, at the store's temperature.
 * The cost bends there, so that point counts as a corner.
 */
final class Choices {
    /** A choice that misses a limit by this much is kept, so that rounding never drops a vertex. */
    private static final double ROUNDING_KW = 1e-7;

    /** Ample for most hours; the buffer grows. */
    private static final int FIRST_SIZE = 16;

    double[] cost = new double[FIRST_SIZE];
    double[] drawKw = new double[FIRST_SIZE];
    double[] dissipatedKw = new double[FIRST_SIZE];
    double[] storedKwh = new double[FIRST_SIZE];
    int count;

    /** What the unit with a performance delivers, and the cost and the draw of all else. */
    private double[] tunedKw = new double[FIRST_SIZE];

    private double[] otherCost = new double[FIRST_SIZE];
    private double[] otherDrawKw = new double[FIRST_SIZE];

    private final @Nullable EnergyStore store;
    private final double[] chargeLimitsKw;
    private final double maxChargeKw;
    private final boolean dissipates;
    private double demandKw;
    private double backupSizeKw;
    private double maxBackupKw;
    private double backupPrice;
    private double powerPrice;
    private double slope;
    private Supply supply = Supply.NONE;
    private @Nullable Performance performance;

    Choices(Demand demand, @Nullable EnergyStore store) {
        this.store = store;
        maxChargeKw = store == null ? 0 : store.maxKw(store.maxCapacityKwh());
        chargeLimitsKw = store == null ? new double[] {0} : new double[] {-maxChargeKw, 0, maxChargeKw};
        dissipates = demand.dissipationCapKwh() > 0;
    }

    /** Begins an hour with the choices in which no unit runs. The slope is what heat costs more for each kelvin. */
    void begin(
            double hourDemandKw, double hourBackupKw, double hourBackupPrice, double hourPowerPrice, double hourSlope) {
        count = 0;
        demandKw = hourDemandKw;
        backupSizeKw = hourBackupKw;
        maxBackupKw = hourBackupKw + hourDemandKw;
        backupPrice = hourBackupPrice;
        powerPrice = hourPowerPrice;
        slope = hourSlope;
        supply = Supply.NONE;
        performance = null;
        complete(new Supply.Point(0, 0, 0, 0));
    }

    /** Adds a supply that may run in place of the others. One of them at most may have a performance. */
    void allow(Supply next) {
        supply = next;
        List<Supply.Point> corners = next.corners();
        int size = corners.size();
        for (int i = 0; i < size; i++) {
            Supply.Point from = corners.get(i);
            complete(from);
            if (i > 0 || size > 2) {
                Supply.Point to = corners.get(i + 1 == size ? 0 : i + 1);
                for (double chargeKw : chargeLimitsKw) {
                    cross(from, to, 0, chargeKw);
                    if (chargeKw > backupSizeKw) {
                        cross(from, to, maxBackupKw, chargeKw);
                    }
                }
            }
        }
        if (next.performance() != null) {
            if (performance != null) {
                throw new IllegalStateException("Two units of one demand have a performance.");
            }
            performance = next.performance();
            if (store != null && demandKw < corners.get(size - 1).deliveredKw()) {
                complete(new Supply.Point(demandKw, 0, 0, 0));
            }
        }
    }

    @Nullable
    Performance performance() {
        return performance;
    }

    /** Lets the unit with a performance take the source temperature that is cheapest at this price of heat. */
    Choices tuned(double heatPrice) {
        if (performance == null) {
            return this;
        }
        Performance.PerKw direct = performance.cheapest(false, powerPrice, heatPrice, slope);
        Performance.PerKw beyond = store == null ? direct : performance.cheapest(true, powerPrice, heatPrice, slope);
        // Where the store's temperature is the cheaper, all heat may be made at it. What is dissipated need not be.
        if (beyond.cost(powerPrice, heatPrice, slope) < direct.cost(powerPrice, heatPrice, slope)) {
            direct = beyond;
        } else if (dissipates) {
            beyond = direct;
        }
        double directCost = direct.cost(powerPrice, 0, slope);
        double beyondCost = beyond.cost(powerPrice, 0, slope);
        for (int choice = 0; choice < count; choice++) {
            double directKw = Math.min(tunedKw[choice], demandKw);
            double beyondKw = tunedKw[choice] - directKw;
            cost[choice] = otherCost[choice] + directKw * directCost + beyondKw * beyondCost;
            drawKw[choice] = otherDrawKw[choice] + directKw * direct.drawKw() + beyondKw * beyond.drawKw();
        }
        return this;
    }

    /** The most that any choice can draw, at any price. */
    double mostDrawKw() {
        double drawPerKw = 0;
        if (performance != null) {
            drawPerKw = Math.max(
                    performance.cheapest(false, 1, 0, 0).drawKw(),
                    store == null ? 0 : performance.cheapest(true, 1, 0, 0).drawKw());
        }
        double mostKw = 0;
        for (int choice = 0; choice < count; choice++) {
            mostKw = Math.max(mostKw, otherDrawKw[choice] + drawPerKw * tunedKw[choice]);
        }
        return mostKw;
    }

    double leastDrawKw() {
        double leastKw = 0;
        for (int choice = 0; choice < count; choice++) {
            leastKw = Math.min(leastKw, otherDrawKw[choice]);
        }
        return leastKw;
    }

    double priced(int choice, double heatPrice, double dissipationPrice) {
        return cost[choice] + heatPrice * drawKw[choice] + dissipationPrice * dissipatedKw[choice];
    }

    private void complete(Supply.Point point) {
        double lackKw = demandKw - point.deliveredKw();
        for (double chargeKw : chargeLimitsKw) {
            double neededKw = lackKw + chargeKw;
            if (neededKw >= -ROUNDING_KW && neededKw <= maxBackupKw + ROUNDING_KW) {
                add(point, neededKw, chargeKw, 0);
            }
            if (dissipates && neededKw < 0) {
                add(point, 0, chargeKw, -neededKw);
            }
            if (dissipates && neededKw < maxBackupKw) {
                add(point, maxBackupKw, chargeKw, maxBackupKw - neededKw);
            }
        }
        if (Math.abs(lackKw) < maxChargeKw) {
            add(point, 0, -lackKw, 0);
        }
        if (Math.abs(maxBackupKw - lackKw) < maxChargeKw) {
            add(point, maxBackupKw, maxBackupKw - lackKw, 0);
        }
    }

    /** Adds the point inside an edge, if there is one, that closes the balance. */
    private void cross(Supply.Point from, Supply.Point to, double backupKw, double chargeKw) {
        double neededKw = demandKw + chargeKw - backupKw;
        if ((from.deliveredKw() < neededKw) != (to.deliveredKw() < neededKw)) {
            double share = (neededKw - from.deliveredKw()) / (to.deliveredKw() - from.deliveredKw());
            add(from.towards(to, share), backupKw, chargeKw, 0);
        }
    }

    private void add(Supply.Point point, double backupKw, double chargeKw, double dissipated) {
        if (count == cost.length) {
            grow();
        }
        double draw = point.drawKw();
        otherCost[count] = powerPrice * point.powerKw()
                + backupPrice * backupKw
                + slope * draw * (draw > 0 ? supply.takesAtC() : supply.givesAtC());
        otherDrawKw[count] = draw;
        tunedKw[count] = supply.performance() == null ? 0 : point.deliveredKw();
        cost[count] = otherCost[count];
        drawKw[count] = draw;
        dissipatedKw[count] = dissipated;
        storedKwh[count++] = store == null ? 0 : store.storedKwh(chargeKw);
    }

    private void grow() {
        cost = Arrays.copyOf(cost, 2 * count);
        drawKw = Arrays.copyOf(drawKw, 2 * count);
        dissipatedKw = Arrays.copyOf(dissipatedKw, 2 * count);
        storedKwh = Arrays.copyOf(storedKwh, 2 * count);
        tunedKw = Arrays.copyOf(tunedKw, 2 * count);
        otherCost = Arrays.copyOf(otherCost, 2 * count);
        otherDrawKw = Arrays.copyOf(otherDrawKw, 2 * count);
    }
}
