package org.anergy.simulation;

import java.util.function.Function;
import org.anergy.network.Backup;
import org.anergy.network.Column;
import org.anergy.network.Series;
import org.anergy.technology.heatdriven.HotWater;
import org.anergy.technology.heatdriven.PlantColumns;

/**
 * A cluster's hot water: {@code exchanger + heater + unmet = demand + tank's intake}. Demand is unmet only where the
 * heater is at its limit.
 */
final class HotWaterCheck {
    private HotWaterCheck() {}

    static ServiceFigures check(
            HotWater water, Function<Column, double[]> columns, Inspector inspector, Ledger ledger) {
        Series demandKw = water.demandKw();
        Backup heater = water.heater();
        double[] exchangerKw = columns.apply(PlantColumns.HOT_WATER_EXCHANGER_KW);
        double[] heaterKw = columns.apply(PlantColumns.WATER_HEATER_KW);
        double[] unmetKw = columns.apply(PlantColumns.UNMET_HOT_WATER_KW);
        double[] intakeKw = columns.apply(PlantColumns.HOT_WATER_INTAKE_KW);
        inspector.part("hot-water exchanger").size(water.exchangerKw(), hour -> exchangerKw[hour]);
        inspector
                .part("water heater")
                .hourly(ViolationKind.ABOVE_CAPACITY, hour -> heaterKw[hour] - heater.maxOutputKw(hour));

        Inspector balance = inspector.part("hot water");
        balance.balance(
                hour -> exchangerKw[hour] + heaterKw[hour] + unmetKw[hour] - demandKw.at(hour) - intakeKw[hour]);
        balance.hourly(
                ViolationKind.UNMET_WITH_BACKUP_TO_SPARE,
                hour -> Math.min(unmetKw[hour], heater.maxOutputKw(hour) - heaterKw[hour]));
        balance.hourly(ViolationKind.UNMET_ABOVE_DEMAND, hour -> unmetKw[hour] - demandKw.at(hour));

        ledger.buyForBackup(
                !water.electric(),
                hour -> (heaterKw[hour] + unmetKw[hour]) / heater.outputPerInput(hour),
                hour -> demandKw.at(hour) / heater.outputPerInput(hour));
        return new ServiceFigures(
                balance.total(demandKw::at),
                balance.total(hour -> heaterKw[hour]),
                balance.total(hour -> unmetKw[hour]),
                0);
    }
}
