package org.anergy.technology.heatdriven.results;

import static org.anergy.report.format.Amounts.fixed;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.report.format.Amounts;
import org.anergy.report.format.JsonOutput;
import org.anergy.report.format.TextTable;
import org.anergy.simulation.Tolerance;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.check.DrivenFigures;
import org.anergy.technology.heatdriven.check.DrivenFigures.Use;

/** The figures of the heat-driven plants, for {@code summary.json} and for a terminal. */
public final class PlantReport {
    /** So many columns fit a terminal. */
    private static final int PLANTS_A_TABLE = 5;

    private PlantReport() {}

    public static void write(List<DrivenFigures> plants, JsonOutput json) throws IOException {
        json.writeObjectFieldStart("drivenPlants");
        for (DrivenFigures plant : plants) {
            json.writeObjectFieldStart(plant.id());
            json.writeObjectFieldStart("absorption");
            json.number("coolingKwh", plant.absorption().coolingKwh());
            json.number("heatKwh", plant.absorption().heatKwh());
            json.number("shareOfCooling", plant.absorptionShare());
            json.number("seasonalCop", plant.absorption().seasonalCop());
            json.writeNumberField("starts", plant.absorption().starts());
            json.writeEndObject();
            json.number("wellHeatKwh", plant.wellHeatKwh());
            json.number("solarHeatKwh", plant.solarHeatKwh());
            json.number("burnerHeatKwh", plant.burnerHeatKwh());
            json.number("burnerGasKwh", plant.burnerGasKwh());
            json.number("hotWaterKwh", plant.hotWater().demandKwh());
            json.number("hotWaterCoverage", plant.hotWater().coverage());
            json.writeObjectFieldStart("electricityKwh");
            for (Use use : Use.values()) {
                json.number(key(use), plant.electricityKwh(use));
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** A column for each plant that drew any driving heat, and no row that is zero in all of them. */
    public static String describe(List<DrivenFigures> plants) {
        List<DrivenFigures> shown = plants.stream()
                .filter(plant -> plant.wellHeatKwh() + plant.solarHeatKwh() + plant.burnerHeatKwh() > 0)
                .toList();
        return Stream.iterate(0, first -> first < shown.size(), first -> first + PLANTS_A_TABLE)
                .map(first -> new Table(shown.subList(first, Math.min(shown.size(), first + PLANTS_A_TABLE))).text())
                .collect(Collectors.joining("\n"));
    }

    /** A line for each plant that cooled less by absorption than it was asked to. */
    public static String shortfalls(Network network, List<DrivenFigures> plants) {
        StringBuilder lines = new StringBuilder();
        for (Cluster cluster : network.clusters()) {
            DrivenPlant plant = cluster.find(DrivenPlant.class);
            double wantedKwh = plant == null ? 0 : plant.operation().minYearlyCoolingKwh();
            plants.stream()
                    .filter(figures -> figures.id().equals(cluster.id()))
                    .filter(figures -> figures.absorption().coolingKwh() < wantedKwh - Tolerance.ENERGY.amount())
                    .forEach(figures -> lines.append("The absorption chiller of " + cluster.id() + " falls "
                            + Amounts.megawattHours(
                                    wantedKwh - figures.absorption().coolingKwh())
                            + " MWh short of its minYearlyCoolingKwh.\n"));
        }
        return lines.toString();
    }

    private static String key(Use use) {
        return switch (use) {
            case ELECTRIC_CHILLER -> "electricChiller";
            case WATER_HEATER -> "waterHeater";
            case WELL_PUMPS -> "wellPumps";
            case SOLAR_PUMP -> "solarPump";
            case HOT_WATER_PUMP -> "hotWaterPump";
            case ABSORPTION_CHILLER -> "absorptionChiller";
            case COOLING_TOWER -> "coolingTower";
            case GENERATED -> "generated";
        };
    }

    private static String label(Use use) {
        return switch (use) {
            case ELECTRIC_CHILLER -> "electric chiller";
            case WATER_HEATER -> "water heater";
            case WELL_PUMPS -> "well's pumps";
            case SOLAR_PUMP -> "solar pump";
            case HOT_WATER_PUMP -> "hot-water pump";
            case ABSORPTION_CHILLER -> "absorption chiller";
            case COOLING_TOWER -> "cooling tower";
            case GENERATED -> "generated";
        };
    }

    private static final class Table {
        private final List<DrivenFigures> plants;
        private final TextTable table;

        Table(List<DrivenFigures> plants) {
            this.plants = plants;
            table = new TextTable("<" + ">".repeat(plants.size()));
        }

        String text() {
            add("Heat-driven plant", plants.stream().map(DrivenFigures::id));
            energy("Absorption cooling, MWh", plant -> plant.absorption().coolingKwh());
            row("  share of the cooling", DrivenFigures::absorptionShare, Amounts::percent);
            row("  seasonal COP", plant -> plant.absorption().seasonalCop(), cop -> fixed(cop, 2));
            row("  starts", plant -> plant.absorption().starts(), starts -> fixed(starts, 0));
            energy("Heat from the well, MWh", DrivenFigures::wellHeatKwh);
            energy("Heat from the sun, MWh", DrivenFigures::solarHeatKwh);
            energy("Heat from the burner, MWh", DrivenFigures::burnerHeatKwh);
            energy(
                    "Electricity, MWh",
                    plant -> Stream.of(Use.values())
                            .mapToDouble(plant::electricityKwh)
                            .sum());
            for (Use use : Use.values()) {
                energy("  " + label(use), plant -> plant.electricityKwh(use));
            }
            return table.toString();
        }

        private void energy(String head, ToDoubleFunction<DrivenFigures> kwh) {
            row(head, kwh, Amounts::megawattHours);
        }

        private void row(String head, ToDoubleFunction<DrivenFigures> figure, DoubleFunction<String> format) {
            if (plants.stream().mapToDouble(figure).anyMatch(value -> Math.abs(value) > 0)) {
                add(
                        head,
                        plants.stream()
                                .mapToDouble(figure)
                                .mapToObj(value -> Double.isNaN(value) ? "-" : format.apply(value)));
            }
        }

        private void add(String head, Stream<String> cells) {
            table.add(Stream.concat(Stream.of(head), cells).toArray(String[]::new));
        }
    }
}
