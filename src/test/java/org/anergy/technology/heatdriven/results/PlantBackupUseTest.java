package org.anergy.technology.heatdriven.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.anergy.analysis.backup.BackupAttribution;
import org.anergy.analysis.backup.BackupReason;
import org.anergy.network.Backup;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.simulation.Replay;
import org.anergy.technology.heatdriven.Burner;
import org.anergy.testing.DrivenPlants;
import org.anergy.testing.WorkedPlant;
import org.junit.jupiter.api.Test;

/** In each case the plant stands still for one hour, and the backup serves all. */
class PlantBackupUseTest {
    @Test
    void aChillerBeyondTheWellsHeatAndTheMachinesSize() {
        // It gives 130 kW at best, and the 150 kW of heat above 85 C drive 120 of them.
        assertThat(chiller(DrivenPlants.singleEffect(), 140))
                .isEqualTo(Map.of(
                        BackupReason.CAPACITY, 10L, BackupReason.NO_DRIVING_HEAT, 10L, BackupReason.OTHER, 120L));
    }

    @Test
    void aChillerInAirTooHumidForTheMachine() {
        assertThat(chiller(DrivenPlants.singleEffect().climateC(33), 50)).isEqualTo(Map.of(BackupReason.CAPACITY, 50L));
    }

    @Test
    void aChillerBelowTheMinimumLoadOrTheWorthOfThePumps() {
        assertThat(chiller(DrivenPlants.singleEffect(), 15)).isEqualTo(Map.of(BackupReason.MINIMUM_LOAD, 15L));
        assertThat(chiller(DrivenPlants.singleEffect(), 22)).isEqualTo(Map.of(BackupReason.BACKUP_BETTER, 22L));
    }

    @Test
    void aChillerInWeakSunWithAndWithoutABurner() {
        assertThat(chiller(DrivenPlants.doubleEffect(24), 50))
                .isEqualTo(Map.of(BackupReason.BACKUP_BETTER, 20L, BackupReason.OTHER, 30L));
        assertThat(chiller(DrivenPlants.doubleEffect(8).burner(Burner.NONE), 50))
                .isEqualTo(Map.of(BackupReason.NO_DRIVING_HEAT, 50L));
    }

    @Test
    void aWaterHeater() {
        assertThat(heater(DrivenPlants.hotWater(), 30)).isEqualTo(Map.of(BackupReason.NO_UNIT, 30L));
        assertThat(heater(DrivenPlants.doubleEffect(5).hotWaterExchangerKw(20), 30))
                .isEqualTo(
                        Map.of(BackupReason.CAPACITY, 10L, BackupReason.NO_DRIVING_HEAT, 15L, BackupReason.OTHER, 5L));
        assertThat(heater(DrivenPlants.singleEffect().hotWaterExchangerKw(20), 3))
                .isEqualTo(Map.of(BackupReason.BACKUP_BETTER, 3L));
    }

    private static Map<BackupReason, Long> chiller(DrivenPlants plant, double kw) {
        BackupAttribution attribution = attribute(
                WorkedPlant.of(plant, new Backup(4, 100), kw).set(DemandColumns.backupKw(Service.LOW_COOLING), kw));
        return rounded(reason -> attribution.kwh(Service.LOW_COOLING, reason));
    }

    private static Map<BackupReason, Long> heater(DrivenPlants plant, double kw) {
        WorkedPlant worked = WorkedPlant.of(plant.hotWaterKw(kw), new Backup(4, 100), 0);
        BackupAttribution attribution = attribute(worked.set(DemandColumns.backupKw(Service.HOT_WATER), kw));
        return rounded(reason -> attribution.kwh(Service.HOT_WATER, reason));
    }

    private static BackupAttribution attribute(WorkedPlant worked) {
        Replay replay = worked.replay();
        assertThat(replay.violations()).isEmpty();
        return new BackupAttribution(worked.network(), Objective.CO2, worked.schedule(), replay.figures());
    }

    private static Map<BackupReason, Long> rounded(ToDoubleFunction<BackupReason> kwh) {
        Map<BackupReason, Long> reasons = new EnumMap<>(BackupReason.class);
        for (BackupReason reason : BackupReason.values()) {
            reasons.put(reason, Math.round(kwh.applyAsDouble(reason)));
        }
        reasons.values().removeIf(share -> share == 0);
        return reasons;
    }
}
