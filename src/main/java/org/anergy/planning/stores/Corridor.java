package org.anergy.planning.stores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The levels that a store may have at the start of each step, and after the last.
 *
 * <p>For a cyclic store these are the levels from which the year can still end where it began. The ceiling comes down
 * as fast as the demand can empty the store. The floor rises as fast as the backup can fill it beside the
 * demand. Where that is too slow it counts on the whole backup, and only where that is too on the network.
 */
final class Corridor {
    /** A level this near to the ceiling is on it. */
    private static final double ROUNDING_KWH = 1e-5;

    final StoreModel model;
    final Horizon horizon;
    private final double[] floorKwh;
    private final double[] ceilingKwh;
    private final List<Gap> gaps = new ArrayList<>();
    private boolean needsNetwork;

    /**
     * Levels near the year's end that leave demand unmet. They are too low to last until then, and too high to take
     * the network's least heat.
     */
    private record Gap(double fromKwh, double toKwh, double cost) {}

    /** The corridor of a store that may end at any level. */
    Corridor(StoreModel model, Horizon horizon) {
        this(model, horizon, new double[horizon.steps() + 1], new double[horizon.steps() + 1]);
        Arrays.fill(ceilingKwh, model.capacityKwh);
    }

    private Corridor(StoreModel model, Horizon horizon, double[] floorKwh, double[] ceilingKwh) {
        this.model = model;
        this.horizon = horizon;
        this.floorKwh = floorKwh;
        this.ceilingKwh = ceilingKwh;
    }

    /** The corridor from one given level to another. */
    static Corridor between(StoreModel model, Horizon horizon, HeatSupply supply, double firstKwh, double lastKwh) {
        Corridor corridor = new Corridor(model, horizon);
        corridor.trace(corridor.ceilingKwh, lastKwh, hour -> -supply.demandKw(hour));
        int middleHour = horizon.hour(horizon.steps() / 2);
        corridor.needsNetwork = !corridor.traceFloor(
                lastKwh,
                hour -> lastKwh > 0 && hour >= middleHour
                        ? Math.max(0, supply.backupKw(hour) - supply.demandKw(hour))
                        : supply.backupKw(hour));
        if (corridor.needsNetwork && !corridor.traceFloor(lastKwh, supply::backupKw)) {
            corridor.traceFloor(lastKwh, hour -> supply.backupKw(hour) + supply.firmKw(hour));
        }
        corridor.floorKwh[0] = firstKwh;
        corridor.ceilingKwh[0] = firstKwh;
        corridor.findGaps(supply, lastKwh);
        return corridor;
    }

    /** The one path through this corridor on which the store is as empty as can be. */
    Corridor emptiest(HeatSupply supply) {
        double[] pathKwh = floorKwh.clone();
        for (int step = 0; step < horizon.steps(); step++) {
            int hour = horizon.hour(step);
            pathKwh[step + 1] = Math.max(
                    floorKwh[step + 1], model.keptKwh(hour, pathKwh[step]) + model.storedKwh(-supply.demandKw(hour)));
            pathKwh[step + 1] = Math.min(ceilingKwh[step + 1], pathKwh[step + 1]);
        }
        return new Corridor(model, horizon, pathKwh, pathKwh);
    }

    /** Whether it leaves no choice of the level. */
    boolean isPath() {
        return Arrays.equals(floorKwh, ceilingKwh);
    }

    double floorKwh(int step) {
        return floorKwh[step];
    }

    double ceilingKwh(int step) {
        return ceilingKwh[step];
    }

    /** Whether the backup alone cannot both serve the demand and bring the store to its last level. */
    boolean needsNetwork() {
        return needsNetwork;
    }

    /** The charge for a level in a gap. A gap is too narrow for a table of levels to show it. */
    double gapCost(int step, double levelKwh) {
        int fromEnd = horizon.steps() - 1 - step;
        if (fromEnd < 0 || fromEnd >= gaps.size()) {
            return 0;
        }
        Gap gap = gaps.get(fromEnd);
        return levelKwh > gap.fromKwh && levelKwh < gap.toKwh ? gap.cost : 0;
    }

    /** Tells whether that intake can bring an empty store to its last level within the second half of the steps. */
    private boolean traceFloor(double lastKwh, IntToDoubleFunction intakeKw) {
        trace(floorKwh, lastKwh, intakeKw);
        return floorKwh[horizon.steps() / 2] == 0;
    }

    private void trace(double[] levelsKwh, double lastKwh, IntToDoubleFunction intakeKw) {
        levelsKwh[horizon.steps()] = lastKwh;
        for (int step = horizon.steps() - 1; step >= 0; step--) {
            int hour = horizon.hour(step);
            levelsKwh[step] = Math.min(
                    model.capacityKwh, model.levelBeforeKwh(hour, levelsKwh[step + 1], intakeKw.applyAsDouble(hour)));
        }
    }

    private void findGaps(HeatSupply supply, double lastKwh) {
        double lastingKwh = lastKwh;
        double backupKwh = 0;
        for (int step = horizon.steps() - 1; step > 0; step--) {
            int hour = horizon.hour(step);
            lastingKwh = model.levelBeforeKwh(hour, lastingKwh, -supply.demandKw(hour));
            backupKwh += supply.backupKw(hour);
            double leastKwh = supply.leastKw(hour);
            double fromKwh = lastingKwh - leastKwh / model.store.dischargeEfficiency();
            if (leastKwh <= backupKwh || fromKwh > model.capacityKwh) {
                return;
            }
            gaps.add(new Gap(
                    fromKwh + ROUNDING_KWH,
                    lastingKwh - backupKwh / model.store.dischargeEfficiency() - ROUNDING_KWH,
                    supply.unmetPrice() * (leastKwh - backupKwh)));
        }
    }
}
