package org.anergy.technology.heatdriven;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.anergy.network.Column;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;

/** What a schedule records for each hour of a heat-driven plant. Powers are means over the hour. */
public final class PlantColumns {
    public static final Column WELL_HEAT_KW = new Column("well_heat_kw", "The well's heat, as it reaches the plant.");
    public static final Column SOLAR_HEAT_KW =
            new Column("solar_heat_kw", "The solar field's heat, as it reaches the plant.");
    public static final Column BURNER_HEAT_KW = new Column("burner_heat_kw", "The burner's heat.");
    public static final Column ABSORPTION_ON =
            new Column("absorption_on", "1 while the absorption chiller is on, if only to warm up, and else 0.");
    public static final Column ABSORPTION_COOLING_KW =
            new Column("absorption_cooling_kw", "The cooling that it makes.");
    public static final Column ABSORPTION_HEAT_KW =
            new Column("absorption_heat_kw", "The heat that it takes, with the burner's and the generator's warming.");
    public static final Column COOLING_WATER_C =
            new Column("cooling_water_c", "At the chiller's inlet; 0 while it does not cool.");
    public static final Column COOLING_WATER_OUTLET_C = new Column(
            "cooling_water_outlet_c", "At the chiller's outlet, also while a stopped generator cools down; else 0.");
    public static final Column DRIVING_OUTLET_C =
            new Column("driving_outlet_c", "The driving water as it leaves the generator; 0 while it gives no heat.");
    public static final Column CHILLED_INLET_C =
            new Column("chilled_inlet_c", "The water that enters the evaporator; 0 while it does not cool.");
    public static final Column TOWER_AIR_SHARE =
            new Column("tower_air_share", "Of the tower's full air flow, while the chiller cools.");
    public static final Column DRIVEN_POWER_KW = new Column(
            "driven_power_kw",
            "The plant's pumps, fan and controls, less what it generates. The water heater is left out.");
    public static final Column HOT_WATER_EXCHANGER_KW =
            new Column("hot_water_exchanger_kw", "Hot water from the driving heat.");
    public static final Column WATER_HEATER_KW = DemandColumns.backupKw(Service.HOT_WATER);
    public static final Column UNMET_HOT_WATER_KW = DemandColumns.unmetKw(Service.HOT_WATER);
    public static final Column PHASE_CHANGE_INTAKE_KW =
            new Column("phase_change_intake_kw", "Into the phase-change store; negative while it discharges.");
    public static final Column PHASE_CHANGE_LEVEL_KWH =
            new Column("phase_change_level_kwh", "In the phase-change store at the hour's end.");
    public static final Column CHILLED_WATER_INTAKE_KW =
            new Column("chilled_water_intake_kw", "Into the chilled-water store; negative while it discharges.");
    public static final Column CHILLED_WATER_LEVEL_KWH =
            new Column("chilled_water_level_kwh", "In the chilled-water store at the hour's end.");
    public static final Column HOT_WATER_INTAKE_KW =
            new Column("hot_water_intake_kw", "Into the hot-water store; negative while it discharges.");
    public static final Column HOT_WATER_LEVEL_KWH =
            new Column("hot_water_level_kwh", "In the hot-water store at the hour's end.");
    public static final Set<Column> ALL = Collections.unmodifiableSet(new LinkedHashSet<>(List.of(
            WELL_HEAT_KW,
            SOLAR_HEAT_KW,
            BURNER_HEAT_KW,
            ABSORPTION_ON,
            ABSORPTION_COOLING_KW,
            ABSORPTION_HEAT_KW,
            COOLING_WATER_C,
            TOWER_AIR_SHARE,
            DRIVEN_POWER_KW,
            HOT_WATER_EXCHANGER_KW,
            WATER_HEATER_KW,
            UNMET_HOT_WATER_KW,
            PHASE_CHANGE_INTAKE_KW,
            PHASE_CHANGE_LEVEL_KWH,
            CHILLED_WATER_INTAKE_KW,
            CHILLED_WATER_LEVEL_KWH,
            HOT_WATER_INTAKE_KW,
            HOT_WATER_LEVEL_KWH,
            DRIVING_OUTLET_C,
            CHILLED_INLET_C,
            COOLING_WATER_OUTLET_C)));

    private PlantColumns() {}
    /** The columns of the technologies that a plant has. All others are zero in a valid schedule. */
    public static Set<Column> of(DrivenPlant plant) {
        Set<Column> columns = new HashSet<>();
        if (plant.well() != null) {
            columns.addAll(List.of(WELL_HEAT_KW, DRIVEN_POWER_KW));
        }
        if (plant.solarField() != null) {
            columns.addAll(List.of(SOLAR_HEAT_KW, DRIVEN_POWER_KW));
        }
        DrivenChiller chiller = plant.chiller();
        if (chiller != null) {
            columns.addAll(List.of(
                    ABSORPTION_ON, ABSORPTION_COOLING_KW, ABSORPTION_HEAT_KW, COOLING_WATER_C, DRIVEN_POWER_KW));
            columns.addAll(List.of(DRIVING_OUTLET_C, CHILLED_INLET_C, COOLING_WATER_OUTLET_C));
            if (chiller.burner().maxHeatKw() > 0) {
                columns.add(BURNER_HEAT_KW);
            }
            if (chiller.sink().tower() != null) {
                columns.add(TOWER_AIR_SHARE);
            }
        }
        if (plant.hotWater().exchangerKw() > 0) {
            columns.addAll(List.of(HOT_WATER_EXCHANGER_KW, DRIVEN_POWER_KW));
        }
        if (plant.hotWater().exchangerKw() > 0 || plant.stores().containsKey(Store.Kind.HOT_WATER)) {
            columns.addAll(List.of(WATER_HEATER_KW, UNMET_HOT_WATER_KW));
        }
        plant.stores().keySet().forEach(kind -> columns.addAll(List.of(intake(kind), level(kind))));
        return ALL.stream().filter(columns::contains).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public static Column intake(Store.Kind kind) {
        return switch (kind) {
            case PHASE_CHANGE -> PHASE_CHANGE_INTAKE_KW;
            case CHILLED_WATER -> CHILLED_WATER_INTAKE_KW;
            case HOT_WATER -> HOT_WATER_INTAKE_KW;
        };
    }

    public static Column level(Store.Kind kind) {
        return switch (kind) {
            case PHASE_CHANGE -> PHASE_CHANGE_LEVEL_KWH;
            case CHILLED_WATER -> CHILLED_WATER_LEVEL_KWH;
            case HOT_WATER -> HOT_WATER_LEVEL_KWH;
        };
    }
}
