package org.anergy.technology.heatdriven.check;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Demand;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.anergy.simulation.ServiceFigures;
import org.anergy.simulation.Switching;
import org.anergy.technology.heatdriven.PlantColumns;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The year of one cluster's heat-driven plant.
 *
 * @param id the cluster's
 * @param allCoolingKwh what every technology made for the service that the plant cools, and what stayed unmet
 * @param electricityKwh for each part that uses or makes any, unmet demand aside
 */
public record DrivenFigures(
        String id,
        Absorption absorption,
        double allCoolingKwh,
        double wellHeatKwh,
        double solarHeatKwh,
        double burnerHeatKwh,
        double burnerGasKwh,
        ServiceFigures hotWater,
        Map<Use, Double> electricityKwh)
        implements Figures.Detail {

    /** What takes electricity in or beside a plant. */
    public enum Use {
        ELECTRIC_CHILLER,
        WATER_HEATER,
        WELL_PUMPS,
        SOLAR_PUMP,
        HOT_WATER_PUMP,
        /** Its own pumps and those of its circuits. */
        ABSORPTION_CHILLER,
        COOLING_TOWER,
        /** Negative: what a machine makes beside its cooling. */
        GENERATED
    }

    /**
     * The heat-driven chiller's year.
     *
     * @param heatKwh the burner's heat and the generator's warming included
     */
    public record Absorption(double coolingKwh, double heatKwh, int starts) {
        /** The year's cooling over its driving heat; NaN if it never ran. */
        public double seasonalCop() {
            return coolingKwh / heatKwh;
        }
    }

    public DrivenFigures {
        Map<Use, Double> ordered = new EnumMap<>(Use.class);
        ordered.putAll(electricityKwh);
        ordered.values().removeIf(kwh -> kwh == 0);
        electricityKwh = Collections.unmodifiableMap(ordered);
    }

    /** Those of a cluster without a plant, which are all zero but for its hot water and its two backups. */
    public static DrivenFigures withoutPlant(Cluster cluster, Service cooling, Schedule schedule) {
        return of(cluster, cooling, schedule, Map.of(), 0);
    }

    /** Takes the electricity of the plant's own parts, and reads the rest from the schedule. */
    static DrivenFigures of(
            Cluster cluster, Service cooling, Schedule schedule, Map<Use, Double> partsKwh, double burnerGasKwh) {
        ToDoubleFunction<Column> kwh = column -> StatUtils.sum(schedule.read(cluster, column));
        Demand water = cluster.demand(Service.HOT_WATER);
        ServiceFigures hotWater = new ServiceFigures(
                water.kw().sum(),
                kwh.applyAsDouble(DemandColumns.backupKw(Service.HOT_WATER)),
                kwh.applyAsDouble(DemandColumns.unmetKw(Service.HOT_WATER)),
                0,
                cluster.all(Standby.class).stream()
                        .map(standby -> standby.output(Service.HOT_WATER))
                        .filter(Objects::nonNull)
                        .mapToDouble(kwh)
                        .sum());
        Map<Use, Double> electricityKwh = new HashMap<>(partsKwh);
        electricityKwh.put(
                Use.ELECTRIC_CHILLER,
                cluster.demand(cooling).backup().inputKwh(schedule.read(cluster, DemandColumns.backupKw(cooling))));
        if (water.backup().electricHeater()) {
            electricityKwh.put(
                    Use.WATER_HEATER, hotWater.backupKwh() / water.backup().ratedOutputPerInput());
        }
        Absorption absorption = new Absorption(
                kwh.applyAsDouble(PlantColumns.ABSORPTION_COOLING_KW),
                kwh.applyAsDouble(PlantColumns.ABSORPTION_HEAT_KW),
                Switching.starts(schedule.read(cluster, PlantColumns.ABSORPTION_ON)));
        double allCoolingKwh = absorption.coolingKwh()
                + kwh.applyAsDouble(DemandColumns.backupKw(cooling))
                + IntStream.range(0, schedule.hours())
                        .mapToDouble(hour -> schedule.fromNetworkKw(cluster, cooling, hour))
                        .sum()
                + kwh.applyAsDouble(DemandColumns.unmetKw(cooling));
        return new DrivenFigures(
                cluster.id(),
                absorption,
                allCoolingKwh,
                kwh.applyAsDouble(PlantColumns.WELL_HEAT_KW),
                kwh.applyAsDouble(PlantColumns.SOLAR_HEAT_KW),
                kwh.applyAsDouble(PlantColumns.BURNER_HEAT_KW),
                burnerGasKwh,
                hotWater,
                electricityKwh);
    }

    public double electricityKwh(Use use) {
        return electricityKwh.getOrDefault(use, 0.0);
    }

    /** The heat-driven chiller's share of all the cooling; 0 where there is none. */
    public double absorptionShare() {
        return allCoolingKwh == 0 ? 0 : absorption.coolingKwh / allCoolingKwh;
    }
}
