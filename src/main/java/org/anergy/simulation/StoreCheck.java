package org.anergy.simulation;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Column;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatdriven.Store;

/** A store of a heat-driven plant begins empty, keeps its size and its rate, and may end the year at any level. */
final class StoreCheck {
    private StoreCheck() {}

    static void check(DrivenPlant plant, Store.Kind kind, Function<Column, double[]> columns, Inspector inspector) {
        Inspector unit = inspector.part(name(kind));
        Store store = plant.store(kind);
        double[] intakeKw = columns.apply(PlantColumns.intake(kind));
        double[] levelKwh = columns.apply(PlantColumns.level(kind));
        unit.hourly(ViolationKind.STORE_BELOW_EMPTY, hour -> -levelKwh[hour]);
        unit.hourly(ViolationKind.STORE_OVERFULL, hour -> levelKwh[hour] - store.capacityKwh());
        if (!plant.stores().containsKey(kind)) {
            unit.hourly(ViolationKind.ABSENT, hour -> Math.abs(intakeKw[hour]));
            return;
        }
        unit.hourly(ViolationKind.STORE_RATE, hour -> Math.abs(intakeKw[hour]) - store.maxKw());
        IntToDoubleFunction createdKwh = hour ->
                levelKwh[hour] - (hour == 0 ? 0 : levelKwh[hour - 1]) * (1 - store.lossPerHour()) - intakeKw[hour];
        unit.hourly(ViolationKind.STORE_BALANCE, hour -> Math.abs(createdKwh.applyAsDouble(hour)));
        unit.yearly(ViolationKind.STORE_YEARLY_BALANCE, Math.abs(unit.total(createdKwh)));
    }

    static String name(Store.Kind kind) {
        return switch (kind) {
            case PHASE_CHANGE -> "phase-change store";
            case CHILLED_WATER -> "chilled-water tank";
            case HOT_WATER -> "hot-water tank";
        };
    }
}
