package org.anergy.report.page;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Service;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.DrivenFigures;
import org.anergy.simulation.DrivenFigures.Use;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.HotWater;
import org.anergy.technology.heatdriven.PlantColumns;

/** The links of the Sankey diagram that one heat-driven plant adds to {@link EnergyFlows}. */
record PlantFlows(Cluster cluster, Schedule schedule, DrivenFigures figures, Links links) {
    /** Where the links go. */
    interface Links {
        void add(Part from, Part to, double kwh);
    }

    /** The function gives the part that a cooling service's units draw on. */
    void addAll(Function<Service, Part> cold) {
        DrivenPlant plant = Objects.requireNonNull(cluster.find(DrivenPlant.class));
        links.add(Part.WELL, Part.DRIVING_HEAT, figures.wellHeatKwh());
        links.add(Part.SOLAR_FIELD, Part.DRIVING_HEAT, figures.solarHeatKwh());
        links.add(Part.DRIVING_HEAT, Part.STORE_LOSS, kwh(PlantColumns.PHASE_CHANGE_INTAKE_KW));
        cooling(cold.apply(plant.cooling()));
        hotWater(plant.hotWater());
        double pumpsKwh = Stream.of(
                        Use.WELL_PUMPS, Use.SOLAR_PUMP, Use.HOT_WATER_PUMP, Use.ABSORPTION_CHILLER, Use.COOLING_TOWER)
                .mapToDouble(figures::electricityKwh)
                .sum();
        links.add(Part.ELECTRICITY, Part.PLANT_PUMPS, pumpsKwh);
    }

    private void cooling(Part cold) {
        DrivenFigures.Absorption chiller = figures.absorption();
        double generatedKwh = -figures.electricityKwh(Use.GENERATED);
        links.add(Part.GAS, Part.BURNER, figures.burnerGasKwh());
        links.add(Part.BURNER, Part.FLUE, figures.burnerGasKwh() - figures.burnerHeatKwh());
        links.add(Part.BURNER, Part.ABSORPTION, figures.burnerHeatKwh());
        links.add(Part.DRIVING_HEAT, Part.ABSORPTION, chiller.heatKwh() - figures.burnerHeatKwh());
        links.add(Part.COLD_LOSS, cold, kwh(PlantColumns.CHILLED_WATER_INTAKE_KW));
        links.add(cold, Part.ABSORPTION, chiller.coolingKwh());
        links.add(Part.ABSORPTION, Part.GENERATED, generatedKwh);
        links.add(Part.ABSORPTION, Part.SINK, chiller.heatKwh() + chiller.coolingKwh() - generatedKwh);
    }

    private void hotWater(HotWater water) {
        double heaterKwh = figures.hotWater().backupKwh();
        double inputKwh = water.heater().inputKwh(schedule.of(cluster, PlantColumns.WATER_HEATER_KW));
        double lossKwh = kwh(PlantColumns.HOT_WATER_INTAKE_KW);
        Part made = lossKwh < EnergyFlows.NEGLIGIBLE_KWH ? Part.HOT_WATER : Part.WATER_HEAT;
        links.add(water.electric() ? Part.ELECTRICITY : Part.GAS, Part.WATER_HEATER, inputKwh);
        links.add(Part.SURROUNDINGS, Part.WATER_HEATER, heaterKwh - inputKwh);
        links.add(Part.WATER_HEATER, water.electric() ? Part.HEATER_LOSS : Part.FLUE, inputKwh - heaterKwh);
        links.add(Part.WATER_HEATER, made, heaterKwh);
        links.add(Part.DRIVING_HEAT, made, kwh(PlantColumns.HOT_WATER_EXCHANGER_KW));
        links.add(made, Part.STORE_LOSS, lossKwh);
        links.add(
                made,
                Part.HOT_WATER,
                figures.hotWater().demandKwh() - figures.hotWater().unmetKwh());
        links.add(Part.UNMET, Part.HOT_WATER, figures.hotWater().unmetKwh());
    }

    private double kwh(Column quantity) {
        return Arrays.stream(schedule.of(cluster, quantity)).sum();
    }
}
