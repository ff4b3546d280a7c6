package org.anergy.technology.heatdriven.check;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.anergy.simulation.Figures;
import org.anergy.simulation.ServiceFigures;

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

    public double electricityKwh(Use use) {
        return electricityKwh.getOrDefault(use, 0.0);
    }

    /** The heat-driven chiller's share of all the cooling; 0 where there is none. */
    public double absorptionShare() {
        return allCoolingKwh == 0 ? 0 : absorption.coolingKwh / allCoolingKwh;
    }
}
