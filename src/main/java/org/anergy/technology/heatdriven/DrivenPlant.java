package org.anergy.technology.heatdriven;

import java.util.List;
import java.util.Map;
import org.anergy.network.Column;
import org.anergy.network.Equipment;
import org.anergy.network.Service;
import org.jspecify.annotations.Nullable;

/**
 * A cluster's circuit of driving heat with all that hangs on it. It stands on the buildings' side, and touches the
 * network's fluid nowhere.
 *
 * @param cooling the service that the chiller and the chilled-water tank serve
 * @param stores those that it has
 */
public record DrivenPlant(
        @Nullable Well well,
        @Nullable SolarField solarField,
        @Nullable DrivenChiller chiller,
        Service cooling,
        HotWater hotWater,
        Map<Store.Kind, Store> stores,
        PlantOperation operation)
        implements Equipment {
    public DrivenPlant {
        stores = Map.copyOf(stores);
    }

    public DrivenPlant(
            @Nullable Well well,
            @Nullable SolarField solarField,
            @Nullable DrivenChiller chiller,
            Service cooling,
            HotWater hotWater,
            Map<Store.Kind, Store> stores) {
        this(well, solarField, chiller, cooling, hotWater, stores, PlantOperation.FREE);
    }

    public DrivenPlant runAs(PlantOperation wished) {
        return new DrivenPlant(well, solarField, chiller, cooling, hotWater, stores, wished);
    }

    /** A store of no size where the plant has none of that kind. */
    public Store store(Store.Kind kind) {
        return stores.getOrDefault(kind, Store.NONE);
    }

    public double solarKw(int hour) {
        return solarField == null ? 0 : solarField.heatKw().at(hour);
    }

    @Override
    public List<Column> columns() {
        return List.copyOf(PlantColumns.of(this));
    }
}
