package org.anergy.technology.heatdriven.check;

import java.util.ArrayList;
import java.util.List;
import org.anergy.network.Service;
import org.anergy.simulation.Check;
import org.anergy.simulation.EdgeReplay;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatdriven.Store;

/** The heat-driven plant's columns and its part in the demands. Its rules are those of {@link DrivenCheck}. */
public final class HeatDrivenRules implements Check<DrivenPlant> {
    @Override
    public Class<DrivenPlant> kind() {
        return DrivenPlant.class;
    }

    @Override
    public List<Owned> columns() {
        List<Owned> columns = new ArrayList<>(List.of(
                new Owned(PlantColumns.WELL_HEAT_KW, "well"),
                new Owned(PlantColumns.SOLAR_HEAT_KW, "solar field"),
                new Owned(PlantColumns.BURNER_HEAT_KW, "burner"),
                new Owned(PlantColumns.ABSORPTION_ON, AbsorptionCheck.NAME, true),
                new Owned(PlantColumns.ABSORPTION_COOLING_KW, AbsorptionCheck.NAME),
                new Owned(PlantColumns.ABSORPTION_HEAT_KW, AbsorptionCheck.NAME),
                new Owned(PlantColumns.COOLING_WATER_C, AbsorptionCheck.NAME, true),
                new Owned(PlantColumns.COOLING_WATER_OUTLET_C, AbsorptionCheck.NAME, true),
                new Owned(PlantColumns.DRIVING_OUTLET_C, AbsorptionCheck.NAME, true),
                new Owned(PlantColumns.CHILLED_INLET_C, AbsorptionCheck.NAME, true),
                new Owned(PlantColumns.TOWER_AIR_SHARE, "cooling tower", true),
                new Owned(PlantColumns.DRIVEN_POWER_KW, "heat-driven plant", true),
                new Owned(PlantColumns.HOT_WATER_EXCHANGER_KW, "hot-water exchanger")));
        for (Store.Kind kind : Store.Kind.values()) {
            columns.add(new Owned(PlantColumns.intake(kind), DrivenCheck.name(kind), true));
            columns.add(new Owned(PlantColumns.level(kind), DrivenCheck.name(kind), true));
        }
        return columns;
    }

    @Override
    public void check(DrivenPlant plant, EdgeReplay edge) {
        new DrivenCheck(edge.cluster(), plant, edge.schedule(), edge.inspector()).check(edge.account());
    }

    @Override
    public List<Supplied> supplies(DrivenPlant plant, Service service) {
        if (service == Service.HOT_WATER) {
            return List.of(
                    new Supplied(PlantColumns.HOT_WATER_EXCHANGER_KW, 1),
                    new Supplied(PlantColumns.HOT_WATER_INTAKE_KW, -1));
        }
        return service == plant.cooling()
                ? List.of(
                        new Supplied(PlantColumns.ABSORPTION_COOLING_KW, 1),
                        new Supplied(PlantColumns.CHILLED_WATER_INTAKE_KW, -1))
                : List.of();
    }
}
