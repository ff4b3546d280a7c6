package org.anergy.technology.heatdriven.results;

import org.anergy.analysis.backup.BackupByReason;
import org.anergy.analysis.backup.BackupReason;
import org.anergy.analysis.backup.BackupUse;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.physics.CoolingTower;
import org.anergy.physics.PerformanceMap;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Tolerance;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.HotWater;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatdriven.SolarField;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.heatdriven.Well;
import org.anergy.technology.heatdriven.check.DrivenCheck;

/** Shares out among the reasons what an electric chiller or a water heater delivered beside a heat-driven plant. */
public final class PlantBackupUse {
    /** A tower that stands still is taken to reach this near to the wet bulb, as towers are usually sized. */
    private static final double USUAL_APPROACH_K = 4;

    private final Network network;
    private final Objective objective;
    private final Cluster cluster;
    private final DrivenPlant plant;
    private final Schedule schedule;

    private final BackupUse use;

    public PlantBackupUse(BackupUse use, DrivenPlant plant) {
        this.use = use;
        this.plant = plant;
        network = use.year().network();
        objective = use.objective();
        cluster = use.year().cluster();
        schedule = use.year().schedule();
    }

    public void explain() {
        DrivenChiller chiller = plant.chiller();
        boolean fed = plant.hotWater().exchangerKw() > 0 && (plant.well() != null || plant.solarField() != null);
        for (int hour = 0; hour < network.hours(); hour++) {
            if (use.reasons().openKw(hour) <= 0) {
                continue;
            }
            if (use.service() == Service.HOT_WATER && fed) {
                blameHotWater(plant.hotWater(), use.reasons(), hour);
            } else if (use.service() == plant.cooling() && chiller != null) {
                blameChiller(chiller, use.reasons(), hour);
            }
        }
    }

    private void blameHotWater(HotWater water, BackupByReason blame, int hour) {
        double exchangerKw = at(PlantColumns.HOT_WATER_EXCHANGER_KW, hour);
        blame.leave(BackupReason.CAPACITY, hour, water.exchangerKw() - exchangerKw);
        boolean drives = at(PlantColumns.ABSORPTION_HEAT_KW, hour) > at(PlantColumns.BURNER_HEAT_KW, hour);
        blame.leave(BackupReason.NO_DRIVING_HEAT, hour, spareHeatKw(hour, drives));

        double pumpsKw = (exchangerKw > 0 ? 0 : water.pumpKw()) + idleWellPumpKw(hour);
        finish(blame, hour, use.backupPrice(hour), pumpsKw);
    }

    private void blameChiller(DrivenChiller chiller, BackupByReason blame, int hour) {
        double coolingKw = at(PlantColumns.ABSORPTION_COOLING_KW, hour);
        boolean runs = Tolerance.isRunning(coolingKw);
        CoolingTower tower = chiller.sink().tower();
        double sinkC = runs
                ? at(PlantColumns.COOLING_WATER_C, hour)
                : chiller.sink().climateC().at(hour) + (tower == null ? 0 : USUAL_APPROACH_K);
        PerformanceMap.Point point = chiller.map().at(drivingC(chiller, hour), sinkC);
        boolean tooWarm = sinkC > chiller.map().maxSinkC() + Tolerance.TEMPERATURE.amount();
        blame.leave(BackupReason.CAPACITY, hour, tooWarm ? 0 : point.capacityKw() - coolingKw);
        double leastKw = runs ? 0 : chiller.minKw();
        if (blame.openKw(hour) < leastKw) {
            blame.giveRest(BackupReason.MINIMUM_LOAD, hour);
        }

        double freeKw = spareHeatKw(hour, true) / point.heatPerCooling();
        double firedKw =
                (chiller.burner().maxHeatKw() - at(PlantColumns.BURNER_HEAT_KW, hour)) / point.heatPerCooling();
        blame.leave(BackupReason.NO_DRIVING_HEAT, hour, freeKw + firedKw < leastKw ? 0 : freeKw + firedKw);
        double chillerPrice = use.backupPrice(hour);
        double firedPrice = objective.perKwh(network.gas(), hour)
                * point.heatPerCooling()
                / chiller.burner().efficiency();
        if (chillerPrice <= firedPrice) {
            blame.leave(BackupReason.BACKUP_BETTER, hour, freeKw < leastKw ? 0 : freeKw);
        }
        double pumpsKw = runs ? 0 : chiller.auxiliaryKw() + (tower == null ? 0 : tower.pumpKw()) + idleWellPumpKw(hour);
        finish(blame, hour, chillerPrice, pumpsKw);
    }

    /** What the plant could have served was better left to the backup, if the pumps to start would weigh as much. */
    private void finish(BackupByReason blame, int hour, double backupPrice, double pumpsKw) {
        boolean better = backupPrice * blame.openKw(hour) <= objective.perKwh(network.electricity(), hour) * pumpsKw;
        blame.giveRest(better ? BackupReason.BACKUP_BETTER : BackupReason.OTHER, hour);
    }

    /** The colder of the sources that drive the chiller or, if none does, the best that it has. */
    private double drivingC(DrivenChiller chiller, int hour) {
        Well well = plant.well();
        SolarField field = plant.solarField();
        double sourceC = DrivenCheck.sourceC(cluster, plant, schedule, hour);
        if (Double.isFinite(sourceC)) {
            return sourceC;
        }
        if (chiller.burner().maxHeatKw() > 0) {
            return chiller.map().maxDrivingC();
        }
        return Math.max(well == null ? 0 : well.loop().supplyC(0), field == null ? 0 : field.supplyC());
    }

    /** The further heat that the well, the sun and the store could give, if need be hot enough for the chiller. */
    private double spareHeatKw(int hour, boolean drives) {
        DrivenChiller chiller = plant.chiller();
        double neededC = drives && chiller != null ? chiller.map().minDrivingC() : Double.NEGATIVE_INFINITY;
        double spareKw = 0;
        Well well = plant.well();
        if (well != null && well.loop().supplyC(0) >= neededC) {
            double fallKPerKw = well.loop().supplyC(0) - well.loop().supplyC(1);
            double hotKw = fallKPerKw > 0 ? (well.loop().supplyC(0) - neededC) / fallKPerKw : well.mostKw();
            spareKw += Math.max(0, Math.min(well.mostKw(), hotKw) - at(PlantColumns.WELL_HEAT_KW, hour));
        }
        SolarField field = plant.solarField();
        if (field != null && field.supplyC() >= neededC) {
            double rateLeftKw =
                    plant.store(Store.Kind.PHASE_CHANGE).maxKw() + at(PlantColumns.PHASE_CHANGE_INTAKE_KW, hour);
            spareKw += field.heatKw().at(hour)
                    - at(PlantColumns.SOLAR_HEAT_KW, hour)
                    + Math.min(rateLeftKw, at(PlantColumns.PHASE_CHANGE_LEVEL_KWH, hour));
        }
        return spareKw;
    }

    private double idleWellPumpKw(int hour) {
        Well well = plant.well();
        return well == null || at(PlantColumns.WELL_HEAT_KW, hour) > 0 ? 0 : well.pumpKw();
    }

    private double at(Column quantity, int hour) {
        return schedule.read(cluster, quantity)[hour];
    }
}
