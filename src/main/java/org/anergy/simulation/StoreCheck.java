package org.anergy.simulation;

import java.util.function.IntToDoubleFunction;
import org.anergy.network.EnergyStore;

/**
 * Any store: its level is that of the hour before, less its loss and plus its gain. It stays within its size, and is
 * filled and emptied at a bounded rate. A cyclic store has the year's last hour before its first; any other begins
 * empty, and may end at any level.
 */
public final class StoreCheck {
    private StoreCheck() {}

    /**
     * Takes a store of the given size.
     *
     * @param rateKw the larger of its charge and its discharge
     * @param gainKwh what an hour adds to its level, apart from the loss in proportion to that
     */
    public static void check(
            EnergyStore store,
            double sizeKwh,
            double[] levelKwh,
            IntToDoubleFunction rateKw,
            IntToDoubleFunction gainKwh,
            Inspector unit) {
        double maxKw = store.maxKw(sizeKwh);
        double kept = 1 - store.lossPerHour();
        unit.hourly(ViolationKind.STORE_BELOW_EMPTY, hour -> -levelKwh[hour]);
        unit.hourly(ViolationKind.STORE_OVERFULL, hour -> levelKwh[hour] - sizeKwh);
        unit.hourly(ViolationKind.STORE_RATE, hour -> rateKw.applyAsDouble(hour) - maxKw);
        // Until the year is over, a cyclic store may have begun at any level: only what no level explains is created.
        double keptAtFirstKwh = !store.cyclic()
                ? 0
                : unit.findings().yearIsOver()
                        ? kept * levelKwh[levelKwh.length - 1]
                        : Math.max(0, Math.min(levelKwh[0] - gainKwh.applyAsDouble(0), kept * sizeKwh));
        IntToDoubleFunction createdKwh = hour ->
                levelKwh[hour] - (hour == 0 ? keptAtFirstKwh : kept * levelKwh[hour - 1]) - gainKwh.applyAsDouble(hour);
        unit.hourly(ViolationKind.STORE_BALANCE, hour -> Math.abs(createdKwh.applyAsDouble(hour)));
        unit.yearly(ViolationKind.STORE_YEARLY_BALANCE, Math.abs(unit.total(createdKwh)));
    }
}
