package org.anergy.testing;

import static org.anergy.technology.heatdriven.PlantColumns.ABSORPTION_COOLING_KW;
import static org.anergy.technology.heatdriven.PlantColumns.ABSORPTION_HEAT_KW;
import static org.anergy.technology.heatdriven.PlantColumns.ABSORPTION_ON;
import static org.anergy.technology.heatdriven.PlantColumns.BURNER_HEAT_KW;
import static org.anergy.technology.heatdriven.PlantColumns.CHILLED_WATER_INTAKE_KW;
import static org.anergy.technology.heatdriven.PlantColumns.CHILLED_WATER_LEVEL_KWH;
import static org.anergy.technology.heatdriven.PlantColumns.COOLING_WATER_C;
import static org.anergy.technology.heatdriven.PlantColumns.DRIVEN_POWER_KW;
import static org.anergy.technology.heatdriven.PlantColumns.HOT_WATER_EXCHANGER_KW;
import static org.anergy.technology.heatdriven.PlantColumns.HOT_WATER_INTAKE_KW;
import static org.anergy.technology.heatdriven.PlantColumns.HOT_WATER_LEVEL_KWH;
import static org.anergy.technology.heatdriven.PlantColumns.PHASE_CHANGE_INTAKE_KW;
import static org.anergy.technology.heatdriven.PlantColumns.PHASE_CHANGE_LEVEL_KWH;
import static org.anergy.technology.heatdriven.PlantColumns.SOLAR_HEAT_KW;
import static org.anergy.technology.heatdriven.PlantColumns.TOWER_AIR_SHARE;
import static org.anergy.technology.heatdriven.PlantColumns.UNMET_HOT_WATER_KW;
import static org.anergy.technology.heatdriven.PlantColumns.WATER_HEATER_KW;
import static org.anergy.technology.heatdriven.PlantColumns.WELL_HEAT_KW;

import java.util.function.UnaryOperator;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;
import org.anergy.technology.heatdriven.Store;

/** A lone building "C" with a heat-driven plant, and a valid schedule in round numbers that a test may spoil. */
public record WorkedPlant(Network network, Schedule schedule) {
    public static WorkedPlant hotel() {
        return hotel(plant -> plant);
    }

    /**
     * In hour 1 the well gives 130 kW at 87 °C, for 80 kW of cooling and 30 kW of hot water, and both tanks charge. In
     * hour 2 they empty, beside the electric chiller at a COP of 2 and the heater, and 2 kW of hot water are unmet.
     */
    public static WorkedPlant hotel(UnaryOperator<DrivenPlants> change) {
        DrivenPlants plant = DrivenPlants.singleEffect()
                .hotWaterKw(10, 70)
                .hotWaterExchangerKw(40)
                .store(Store.Kind.HOT_WATER, new Store(100, 0.1, 40))
                .store(Store.Kind.CHILLED_WATER, new Store(50, 0, 35));
        return of(change.apply(plant), new Backup(3, 20, Series.of(4, 2)), 50, 66)
                .set(WELL_HEAT_KW, 130)
                .set(ABSORPTION_ON, 1)
                .set(ABSORPTION_COOLING_KW, 80)
                .set(ABSORPTION_HEAT_KW, 100)
                .set(COOLING_WATER_C, 30)
                .set(TOWER_AIR_SHARE, 0.5)
                .set(DRIVEN_POWER_KW, 3 + 0.5 + 2 + 1 + 1)
                .set(CHILLED_WATER_INTAKE_KW, 30, -30)
                .set(CHILLED_WATER_LEVEL_KWH, 30, 0)
                .set(DemandColumns.backupKw(Service.LOW_COOLING), 0, 36)
                .set(HOT_WATER_EXCHANGER_KW, 30)
                .set(HOT_WATER_INTAKE_KW, 20, -18)
                .set(HOT_WATER_LEVEL_KWH, 20, 0)
                .set(WATER_HEATER_KW, 0, 50)
                .set(UNMET_HOT_WATER_KW, 0, 2);
    }

    public static WorkedPlant solar() {
        return solar(plant -> plant);
    }

    /**
     * Hour 1 is a cold start in the sun: 40 minutes at 75 kW, with 0.9 kW of heat each. In hour 2 the store and the
     * burner drive the full 100 kW. Hour 3 is off. Hour 4 is a warm start on the burner alone: 50 minutes at 48 kW.
     */
    public static WorkedPlant solar(UnaryOperator<DrivenPlants> change) {
        return of(change.apply(DrivenPlants.doubleEffect(120, 0, 0, 0)), new Backup(4, 10), 50, 100, 8, 40)
                .set(SOLAR_HEAT_KW, 105)
                .set(PHASE_CHANGE_INTAKE_KW, 40, -40)
                .set(PHASE_CHANGE_LEVEL_KWH, 40)
                .set(BURNER_HEAT_KW, 0, 40, 0, 50)
                .set(ABSORPTION_ON, 1, 1, 0, 1)
                .set(ABSORPTION_COOLING_KW, 50, 100, 0, 40)
                .set(ABSORPTION_HEAT_KW, 45 + 20, 80, 0, 40 + 10)
                .set(COOLING_WATER_C, 20, 20, 0, 20)
                .set(DRIVEN_POWER_KW, 2.1 + 2, 2, 0, 2)
                .set(DemandColumns.backupKw(Service.LOW_COOLING), 0, 0, 8);
    }

    /** A schedule of zeros, for as many hours as the cooling demand has. */
    public static WorkedPlant of(DrivenPlants plant, Backup chiller, double... coolingKw) {
        Network network = new NetworkBuilder(coolingKw.length)
                .cluster(
                        "C",
                        "in",
                        "out",
                        cluster -> cluster.demandKw(Service.LOW_COOLING, coolingKw)
                                .backup(Service.LOW_COOLING, chiller)
                                .driven(plant))
                .build();
        return new WorkedPlant(network, new Schedule(network));
    }

    public Cluster cluster() {
        return network.clusters().get(0);
    }

    public WorkedPlant set(Column quantity, double... values) {
        System.arraycopy(values, 0, schedule.of(cluster(), quantity), 0, values.length);
        return this;
    }

    public Replay replay() {
        return Simulator.replay(network, schedule);
    }
}
