package org.anergy.simulation;

import static org.anergy.simulation.ViolationKind.ABOVE_CAPACITY;
import static org.anergy.simulation.ViolationKind.ABOVE_SUNSHINE;
import static org.anergy.simulation.ViolationKind.ABSENT;
import static org.anergy.simulation.ViolationKind.BELOW_MINIMUM_LOAD;
import static org.anergy.simulation.ViolationKind.BURNER_BEYOND_CHILLER;
import static org.anergy.simulation.ViolationKind.COLDER_THAN_SOURCE;
import static org.anergy.simulation.ViolationKind.COOLING_ABOVE_DEMAND;
import static org.anergy.simulation.ViolationKind.COOLS_WHILE_OFF;
import static org.anergy.simulation.ViolationKind.COOLS_WHILE_WARMING;
import static org.anergy.simulation.ViolationKind.DEMAND_BALANCE;
import static org.anergy.simulation.ViolationKind.DEMAND_YEARLY_BALANCE;
import static org.anergy.simulation.ViolationKind.DRIVING_TOO_COLD;
import static org.anergy.simulation.ViolationKind.HEAT_NOT_REJECTED;
import static org.anergy.simulation.ViolationKind.NEGATIVE_POWER;
import static org.anergy.simulation.ViolationKind.NEITHER_ON_NOR_OFF;
import static org.anergy.simulation.ViolationKind.NOT_A_NUMBER;
import static org.anergy.simulation.ViolationKind.NOT_A_SHARE;
import static org.anergy.simulation.ViolationKind.OFF_MAP;
import static org.anergy.simulation.ViolationKind.OUTSIDE_MAP;
import static org.anergy.simulation.ViolationKind.POWER_MISREPORTED;
import static org.anergy.simulation.ViolationKind.STORE_BALANCE;
import static org.anergy.simulation.ViolationKind.STORE_BELOW_EMPTY;
import static org.anergy.simulation.ViolationKind.STORE_OVERFULL;
import static org.anergy.simulation.ViolationKind.STORE_RATE;
import static org.anergy.simulation.ViolationKind.STORE_SOURCE;
import static org.anergy.simulation.ViolationKind.STORE_YEARLY_BALANCE;
import static org.anergy.simulation.ViolationKind.UNMET_ABOVE_DEMAND;
import static org.anergy.simulation.ViolationKind.UNMET_WITH_BACKUP_TO_SPARE;
import static org.anergy.technology.heatdriven.PlantColumns.ABSORPTION_COOLING_KW;
import static org.anergy.technology.heatdriven.PlantColumns.ABSORPTION_HEAT_KW;
import static org.anergy.technology.heatdriven.PlantColumns.ABSORPTION_ON;
import static org.anergy.technology.heatdriven.PlantColumns.BURNER_HEAT_KW;
import static org.anergy.technology.heatdriven.PlantColumns.CHILLED_WATER_INTAKE_KW;
import static org.anergy.technology.heatdriven.PlantColumns.CHILLED_WATER_LEVEL_KWH;
import static org.anergy.technology.heatdriven.PlantColumns.COOLING_WATER_C;
import static org.anergy.technology.heatdriven.PlantColumns.DRIVEN_POWER_KW;
import static org.anergy.technology.heatdriven.PlantColumns.HOT_WATER_EXCHANGER_KW;
import static org.anergy.technology.heatdriven.PlantColumns.HOT_WATER_LEVEL_KWH;
import static org.anergy.technology.heatdriven.PlantColumns.PHASE_CHANGE_INTAKE_KW;
import static org.anergy.technology.heatdriven.PlantColumns.PHASE_CHANGE_LEVEL_KWH;
import static org.anergy.technology.heatdriven.PlantColumns.SOLAR_HEAT_KW;
import static org.anergy.technology.heatdriven.PlantColumns.TOWER_AIR_SHARE;
import static org.anergy.technology.heatdriven.PlantColumns.UNMET_HOT_WATER_KW;
import static org.anergy.technology.heatdriven.PlantColumns.WATER_HEATER_KW;
import static org.anergy.technology.heatdriven.PlantColumns.WELL_HEAT_KW;
import static org.anergy.testing.WorkedPlant.hotel;
import static org.anergy.testing.WorkedPlant.solar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anergy.network.Backup;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.physics.Generator;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Past;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatdriven.check.DrivenFigures;
import org.anergy.technology.heatdriven.check.DrivenFigures.Use;
import org.anergy.technology.heater.Heater;
import org.anergy.testing.DrivenPlants;
import org.anergy.testing.WorkedPlant;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The worked plants pass with their figures, and each way of spoiling them is named with its part, hour and size. */
class DrivenCheckTest {
    private static final int YEAR = 0;
    private static final double SIZELESS = Double.POSITIVE_INFINITY;
    private static final String CHILLER = "absorption chiller";
    private static final Offset<Double> EXACT = within(1e-9);

    /** It needs more than an hour to warm up. */
    private static final Generator SLOW = new Generator(720, 180, 120, 20, 90, 60);

    @Test
    void aRodBesideThePlantDoesNotCoverHotWater() {
        WorkedPlant hotel =
                hotel().set(DemandColumns.unmetKw(Service.HOT_WATER), 0, 0).set(Heater.HOT_WATER_KW, 0, 2);
        Network network = hotel.network().withEdges(List.of(hotel.cluster().with(Heater.class, new Heater(5))));
        Replay replay = Simulator.replay(network, hotel.schedule());

        assertThat(replay.violations()).isEmpty();
        assertThat(replay.figures()
                        .details(DrivenFigures.class)
                        .get(0)
                        .hotWater()
                        .coverage())
                .isCloseTo(28 / 80.0, EXACT);
    }

    @Test
    void countsTheHotelsHotWaterAndItsChillerByTheHour() {
        Replay replay = hotel().replay();
        Figures figures = replay.figures();

        assertThat(replay.violations()).isEmpty();
        assertThat(figures.electricityKwh()).isCloseTo(7.5 + 36 / 2.0 + 50 + 2, EXACT);
        assertThat(figures.baselineCost()).isCloseTo(0.25 * (50 / 4.0 + 66 / 2.0 + 80), EXACT);
        assertThat(figures.service(Service.HOT_WATER)).isEqualTo(new ServiceFigures(80, 50, 2, 0));
        assertThat(figures.unmetKwh()).isEqualTo(2);
        assertThat(figures.totalCoverage()).isCloseTo((80 + 28) / 196.0, EXACT);
        assertThat(figures.details(DrivenFigures.class).get(0).absorptionShare())
                .isCloseTo(80 / 116.0, EXACT);
        assertThat(figures.details(DrivenFigures.class).get(0).electricityKwh())
                .isEqualTo(Map.of(
                        Use.ELECTRIC_CHILLER,
                        18.0,
                        Use.WATER_HEATER,
                        50.0,
                        Use.WELL_PUMPS,
                        3.0,
                        Use.HOT_WATER_PUMP,
                        0.5,
                        Use.ABSORPTION_CHILLER,
                        2.0,
                        Use.COOLING_TOWER,
                        2.0));
    }

    @Test
    void followsTheGeneratorThroughAColdStartAndAWarmOne() {
        Replay replay = solar().replay();
        DrivenFigures plant = replay.figures().details(DrivenFigures.class).get(0);

        assertThat(replay.violations()).isEmpty();
        assertThat(plant.absorption()).isEqualTo(new DrivenFigures.Absorption(190, 195, 2));
        assertThat(plant.solarHeatKwh()).isEqualTo(105);
        assertThat(replay.figures().gasKwh()).isCloseTo(90 / 0.8, EXACT);
        assertThat(replay.figures().emissionsT()).isCloseTo((0.2 * 112.5 + 0.1 * (8.1 + 2)) / 1000, EXACT);
    }

    @Test
    void aGasHeaterBuysGasInThePlanAndInTheBaseline() {
        Figures figures = hotel(plant -> plant.waterHeater(new Backup(0.5, 100), false))
                .replay()
                .figures();

        assertThat(figures.gasKwh()).isCloseTo(104, EXACT);
        assertThat(figures.baselineCost()).isCloseTo(0.25 * 45.5 + 0.1 * 160, EXACT);
    }

    @Test
    void generatedElectricityOffsetsWhatIsBought() {
        Replay replay = hotel(plant -> plant.generatedPerCooling(0.25))
                .set(DRIVEN_POWER_KW, 7.5 - 20)
                .replay();

        assertThat(replay.violations()).isEmpty();
        assertThat(replay.figures().electricityKwh()).isCloseTo(77.5 - 20, EXACT);
    }

    @Test
    void humidAirDefeatsTheTower() {
        assertThat(hotel(plant -> plant.climateC(28)).replay().violations())
                .extracting(Violation::kind)
                .containsExactly(HEAT_NOT_REJECTED);
    }

    @Test
    void thePastIsCheckedAloneAndOutranksTheForecastOfHotWater() {
        WorkedPlant plan = hotel(plant -> plant.hotWaterKw(14, 75));
        Past past = new Past(1, plan.schedule());
        Network adopted = ServedDemands.adopt(plan.network(), past);

        assertThat(Simulator.checkPast(plan.network(), past))
                .extracting(Violation::describe)
                .containsExactly("C hot water misses its balance by 4 kW in hour 1");
        assertThat(Simulator.checkPast(adopted, past)).isEmpty();
        assertThat(adopted.clusters().get(0).demand(Service.HIGH_COOLING))
                .isEqualTo(plan.cluster().demand(Service.HIGH_COOLING));
        assertThat(adopted.clusters().get(0).demand(Service.HOT_WATER).kw().toArray())
                .containsExactly(10, 75);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void catchesTheFault(Fault fault) {
        assertThat(fault.plan.replay().violations()).anySatisfy(violation -> {
            assertThat(violation.kind()).isEqualTo(fault.kind);
            assertThat(violation.part()).isEqualTo(fault.part);
            assertThat(violation.worstHour()).isEqualTo(fault.hour);
            assertThat(violation.size()).isCloseTo(fault.size, within(1e-6));
        });
    }

    static Stream<Fault> faults() {
        return Stream.of(circuit(), chiller(), demands(), stores()).flatMap(List::stream);
    }

    private static List<Fault> circuit() {
        return List.of(
                new Fault(hotel().set(WELL_HEAT_KW, Double.NaN), NOT_A_NUMBER, "well_heat_kw", 1, SIZELESS),
                new Fault(hotel().set(WATER_HEATER_KW, -2), NEGATIVE_POWER, "water_heater_kw", 1, 2),
                new Fault(hotel().set(WELL_HEAT_KW, 205), ABOVE_CAPACITY, "well", 1, 5),
                new Fault(solar().set(WELL_HEAT_KW, 5), ABSENT, "well", 1, 5),
                new Fault(solar().set(SOLAR_HEAT_KW, 123), ABOVE_SUNSHINE, "solar field", 1, 3),
                new Fault(hotel().set(SOLAR_HEAT_KW, 4), ABSENT, "solar field", 1, 4),
                new Fault(solar().set(BURNER_HEAT_KW, 0, 83), ABOVE_CAPACITY, "burner", 2, 3),
                new Fault(solar().set(BURNER_HEAT_KW, 0, 40, 7), BURNER_BEYOND_CHILLER, "burner", 3, 7),
                new Fault(hotel().set(BURNER_HEAT_KW, 4), ABSENT, "burner", 1, 4),
                new Fault(hotel().set(WELL_HEAT_KW, 128), DEMAND_BALANCE, "driving heat", 1, 2),
                new Fault(hotel().set(WELL_HEAT_KW, 115), DEMAND_YEARLY_BALANCE, "driving heat", YEAR, 15),
                // The evaporator takes 80 kW from 20 kW/K, down to 7 C.
                new Fault(
                        hotel().set(PlantColumns.CHILLED_INLET_C, 12, 0),
                        ViolationKind.WATER_MISREPORTED,
                        "chilled_inlet_c",
                        1,
                        1),
                new Fault(hotel().set(DRIVEN_POWER_KW, 7), POWER_MISREPORTED, "driven_power_kw", 1, 0.5),
                new Fault(hotel().set(WELL_HEAT_KW, 130, 0.0001), POWER_MISREPORTED, "driven_power_kw", 2, 3));
    }

    private static List<Fault> chiller() {
        return List.of(
                new Fault(hotel().set(ABSORPTION_ON, 0.7), NEITHER_ON_NOR_OFF, "absorption_on", 1, SIZELESS),
                new Fault(hotel().set(ABSORPTION_ON, 0), COOLS_WHILE_OFF, CHILLER, 1, 80),
                new Fault(solar(plant -> plant.generator(SLOW)), COOLS_WHILE_WARMING, CHILLER, 1, 50),
                new Fault(hotel(plant -> DrivenPlants.hotWater(0)).set(ABSORPTION_ON, 0), ABSENT, CHILLER, 1, 100),
                new Fault(hotel().set(ABSORPTION_COOLING_KW, 97), ABOVE_CAPACITY, CHILLER, 1, 3),
                new Fault(hotel().set(COOLING_WATER_C, 35), ABOVE_CAPACITY, CHILLER, 1, 6),
                new Fault(solar().set(ABSORPTION_COOLING_KW, 70), ABOVE_CAPACITY, CHILLER, 1, 5),
                new Fault(solar().set(ABSORPTION_COOLING_KW, 50, 104), ABOVE_CAPACITY, CHILLER, 2, 4),
                new Fault(solar().set(ABSORPTION_COOLING_KW, 50, 100, 0, 100), ABOVE_CAPACITY, CHILLER, 4, 10),
                new Fault(solar().set(ABSORPTION_COOLING_KW, 10), BELOW_MINIMUM_LOAD, CHILLER, 1, 5),
                new Fault(hotel().set(WELL_HEAT_KW, 170), DRIVING_TOO_COLD, CHILLER, 1, 2),
                new Fault(
                        solar(plant -> plant.well(DrivenPlants.WELL)).set(WELL_HEAT_KW, 10),
                        DRIVING_TOO_COLD,
                        CHILLER,
                        1,
                        51),
                new Fault(solar().set(ABSORPTION_HEAT_KW, 45), OFF_MAP, CHILLER, 1, 20),
                new Fault(solar().set(ABSORPTION_HEAT_KW, 45), DEMAND_YEARLY_BALANCE, CHILLER, YEAR, 20),
                new Fault(hotel().set(ABSORPTION_HEAT_KW, 100, 6), OFF_MAP, CHILLER, 2, 6),
                new Fault(hotel().set(COOLING_WATER_C, 24), OUTSIDE_MAP, "cooling water", 1, 1),
                new Fault(solar().set(COOLING_WATER_C, 32), OUTSIDE_MAP, "cooling water", 1, 2),
                new Fault(solar().set(COOLING_WATER_C, 17), COLDER_THAN_SOURCE, "cooling water", 1, 3),
                new Fault(hotel().set(TOWER_AIR_SHARE, 1.1), NOT_A_SHARE, "tower_air_share", 1, SIZELESS),
                new Fault(hotel().set(TOWER_AIR_SHARE, 0), HEAT_NOT_REJECTED, "cooling tower", 1, 180));
    }

    private static List<Fault> demands() {
        return List.of(
                new Fault(hotel().set(ABSORPTION_COOLING_KW, 83), DEMAND_BALANCE, "low cooling", 1, 3),
                new Fault(hotel().set(CHILLED_WATER_INTAKE_KW, 26), COOLING_ABOVE_DEMAND, "heat-driven plant", 1, 4),
                new Fault(
                        hotel().set(DemandColumns.backupKw(Service.LOW_COOLING), 0, 43),
                        ABOVE_CAPACITY,
                        "low chiller",
                        2,
                        3),
                new Fault(hotel().set(HOT_WATER_EXCHANGER_KW, 44), ABOVE_CAPACITY, "hot-water exchanger", 1, 4),
                new Fault(solar().set(HOT_WATER_EXCHANGER_KW, 4), ABSENT, "hot-water exchanger", 1, 4),
                new Fault(hotel().set(WATER_HEATER_KW, 0, 52), ABOVE_CAPACITY, "water heater", 2, 2),
                new Fault(hotel().set(UNMET_HOT_WATER_KW, 0, 0), DEMAND_BALANCE, "hot water", 2, 2),
                new Fault(hotel().set(WATER_HEATER_KW, 0, 49), UNMET_WITH_BACKUP_TO_SPARE, "hot water", 2, 1),
                new Fault(hotel().set(UNMET_HOT_WATER_KW, 13), UNMET_ABOVE_DEMAND, "hot water", 1, 3));
    }

    private static List<Fault> stores() {
        return List.of(
                new Fault(solar().set(SOLAR_HEAT_KW, 37), STORE_SOURCE, "phase-change store", 1, 3),
                new Fault(hotel().set(CHILLED_WATER_INTAKE_KW, 30, 38), STORE_SOURCE, "chilled-water tank", 2, 2),
                new Fault(hotel().set(CHILLED_WATER_INTAKE_KW, 30, -39), STORE_RATE, "chilled-water tank", 2, 4),
                new Fault(hotel().set(CHILLED_WATER_LEVEL_KWH, 55), STORE_OVERFULL, "chilled-water tank", 1, 5),
                new Fault(hotel().set(HOT_WATER_LEVEL_KWH, 20, -1), STORE_BELOW_EMPTY, "hot-water tank", 2, 1),
                new Fault(hotel().set(HOT_WATER_LEVEL_KWH, 20, 2), STORE_BALANCE, "hot-water tank", 2, 2),
                new Fault(
                        solar().set(PHASE_CHANGE_LEVEL_KWH, 55, 15, 15, 15),
                        STORE_BALANCE,
                        "phase-change store",
                        1,
                        15),
                new Fault(
                        solar().set(PHASE_CHANGE_LEVEL_KWH, 55, 15, 15, 15),
                        STORE_YEARLY_BALANCE,
                        "phase-change store",
                        YEAR,
                        15),
                new Fault(hotel().set(PHASE_CHANGE_INTAKE_KW, -3), ABSENT, "phase-change store", 1, 3));
    }

    record Fault(WorkedPlant plan, ViolationKind kind, String part, int hour, double size) {
        @Override
        public String toString() {
            return part + " " + kind;
        }
    }
}
