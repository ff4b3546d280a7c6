package org.anergy.technology.heatdriven.results;

import java.util.stream.Stream;
import org.anergy.analysis.accounts.Charts;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.analysis.accounts.Label;
import org.anergy.network.Service;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.heatdriven.check.DrivenFigures;
import org.anergy.technology.heatdriven.check.DrivenFigures.Use;

/** What the report's pictures show of a heat-driven plant. */
public final class PlantCharts {
    private static final Label ABSORPTION = new Label("ABSORPTION", "Absorption chiller", "#009e73");
    private static final Label HOT_WATER_EXCHANGER = new Label("HOT_WATER_EXCHANGER", "Hot-water exchanger", "#66e0ff");
    private static final Label BURNER = new Label("BURNER", "Burner", "#d55e00");
    private static final Label WELL = new Label("WELL", "Well", Label.GROUND);
    private static final Label SOLAR_FIELD = new Label("SOLAR_FIELD", "Solar field", "#7cb342");
    private static final Label DRIVING_HEAT = new Label("DRIVING_HEAT", "Driving heat", Label.BUILDINGS);
    private static final Label PHASE_CHANGE_STORE = new Label("PHASE_CHANGE_STORE", "Phase-change store", Label.STORED);
    private static final Label CHILLED_WATER_TANK = new Label("CHILLED_WATER_TANK", "Chilled-water tank", Label.STORED);
    private static final Label HOT_WATER_TANK = new Label("HOT_WATER_TANK", "Hot-water tank", Label.STORED);
    private static final Label STORE_LOSS = new Label("STORE_LOSS", "Lost or left in stores", Label.LOST);
    private static final Label COLD_LOSS = new Label("COLD_LOSS", "Cold lost or left in tanks", Label.LOST);
    private static final Label SINK = new Label("SINK", "Cooling water", Label.LOST);
    private static final Label PLANT_PUMPS = new Label("PLANT_PUMPS", "Plant's pumps and fans", Label.LOST);
    private static final Label GENERATED = new Label("GENERATED", "Electricity made", "#d9cc1e");

    private PlantCharts() {}

    public static void chart(EdgeYear year, DrivenPlant plant, Charts charts) {
        charts.supply(plant.cooling(), ABSORPTION, PlantColumns.ABSORPTION_COOLING_KW);
        charts.supply(Service.HOT_WATER, HOT_WATER_EXCHANGER, PlantColumns.HOT_WATER_EXCHANGER_KW);
        String cold = PlantColumns.CHILLED_WATER_INTAKE_KW.name();
        String hot = PlantColumns.HOT_WATER_INTAKE_KW.name();
        charts.buffer(plant.cooling(), cold + "+", cold + "-");
        charts.buffer(Service.HOT_WATER, hot + "+", hot + "-");
        charts.carpet("Cooling by absorption", "kW", ABSORPTION, PlantColumns.ABSORPTION_COOLING_KW.name());
        charts.carpet("Heat from the wells", "kW", WELL, PlantColumns.WELL_HEAT_KW.name());
        charts.carpet("Heat from the sun", "kW", SOLAR_FIELD, PlantColumns.SOLAR_HEAT_KW.name());
        charts.carpet("Heat from the burners", "kW", BURNER, PlantColumns.BURNER_HEAT_KW.name());
        for (Store.Kind kind : Store.Kind.values()) {
            Label store = switch (kind) {
                case PHASE_CHANGE -> PHASE_CHANGE_STORE;
                case CHILLED_WATER -> CHILLED_WATER_TANK;
                case HOT_WATER -> HOT_WATER_TANK;
            };
            charts.level(store, PlantColumns.level(kind), plant.store(kind).capacityKwh());
        }
        charts.figures().details(DrivenFigures.class).stream()
                .filter(figures -> figures.id().equals(year.edge().id()))
                .forEach(figures -> flows(year, Label.made(plant.cooling()), figures, charts));
    }

    private static void flows(EdgeYear year, Label cold, DrivenFigures figures, Charts charts) {
        charts.flow(WELL, DRIVING_HEAT, figures.wellHeatKwh());
        charts.flow(SOLAR_FIELD, DRIVING_HEAT, figures.solarHeatKwh());
        charts.flow(DRIVING_HEAT, STORE_LOSS, year.kwh(PlantColumns.PHASE_CHANGE_INTAKE_KW));

        DrivenFigures.Absorption chiller = figures.absorption();
        double generatedKwh = -figures.electricityKwh(Use.GENERATED);
        charts.flow(Label.GAS, BURNER, figures.burnerGasKwh());
        charts.flow(BURNER, Label.FLUE, figures.burnerGasKwh() - figures.burnerHeatKwh());
        charts.flow(BURNER, ABSORPTION, figures.burnerHeatKwh());
        charts.flow(DRIVING_HEAT, ABSORPTION, chiller.heatKwh() - figures.burnerHeatKwh());
        charts.flow(COLD_LOSS, cold, year.kwh(PlantColumns.CHILLED_WATER_INTAKE_KW));
        charts.flow(cold, ABSORPTION, chiller.coolingKwh());
        charts.flow(ABSORPTION, GENERATED, generatedKwh);
        charts.flow(ABSORPTION, SINK, chiller.heatKwh() + chiller.coolingKwh() - generatedKwh);

        charts.flow(DRIVING_HEAT, Label.made(Service.HOT_WATER), year.kwh(PlantColumns.HOT_WATER_EXCHANGER_KW));
        charts.flow(Label.made(Service.HOT_WATER), STORE_LOSS, year.kwh(PlantColumns.HOT_WATER_INTAKE_KW));
        double pumpsKwh = Stream.of(
                        Use.WELL_PUMPS, Use.SOLAR_PUMP, Use.HOT_WATER_PUMP, Use.ABSORPTION_CHILLER, Use.COOLING_TOWER)
                .mapToDouble(figures::electricityKwh)
                .sum();
        charts.flow(Label.ELECTRICITY, PLANT_PUMPS, pumpsKwh);
    }
}
