package org.anergy.input.network;

import java.util.EnumMap;
import java.util.Map;
import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.input.series.SeriesReader;
import org.anergy.input.series.WeatherReader;
import org.anergy.network.Backup;
import org.anergy.network.Demand;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.Water;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.HotWater;
import org.anergy.technology.heatdriven.SolarField;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.heatdriven.Well;
import org.jspecify.annotations.Nullable;

/** Reads a cluster's hot water and its heat-driven plant. {@code docs/heat-driven.md} has each default's source. */
final class DrivenReader {
    static final String HOT_WATER = "hotWaterKw";
    static final String HEATER = "waterHeater";
    static final String EXCHANGER = "hotWaterExchanger";

    /** Far more than any one building's plant. */
    static final Range POWER = Range.within(0, 1e7, "kW");

    static final double GAS_EFFICIENCY = 0.9;

    /** An electric water heater may be a heat pump. */
    private static final Range ELECTRIC_EFFICIENCY = Range.fractionUpTo(10);

    /** The exchanger of Maragna et al. warms water from 30 to 58 C. */
    private static final double HOT_WATER_RISE_K = 28;

    /** So that an exchanger can serve the peak and fill a tank at once. */
    private static final double EXCHANGER_PER_PEAK = 2;

    private final SeriesReader series;
    private final AbsorptionReader chillers;
    private final HeatSourceReader sources;
    private final double pumpEfficiency;

    DrivenReader(SeriesReader series, WeatherReader weather, double pumpEfficiency) {
        this.series = series;
        this.pumpEfficiency = pumpEfficiency;
        chillers = new AbsorptionReader(series, weather, pumpEfficiency);
        sources = new HeatSourceReader(series, weather, pumpEfficiency);
    }

    /** Null if the cluster has neither a demand for hot water nor any of the technologies. */
    @Nullable
    DrivenPlant read(Section cluster, Section demand, Map<Service, Demand> demands) {
        Section chiller = optional(cluster, AbsorptionReader.KEY);
        AbsorptionReader.Result absorption = chillers.read(cluster, chiller);
        Well well = cluster.has(HeatSourceReader.WELL) ? sources.well(cluster, absorption) : null;
        Map<Store.Kind, Store> stores = new EnumMap<>(Store.Kind.class);
        Section phaseChange = null;
        for (Store.Kind kind : Store.Kind.values()) {
            Section keys = optional(cluster, storeKey(kind));
            if (keys != null) {
                stores.put(kind, store(keys, kind));
                phaseChange = kind == Store.Kind.PHASE_CHANGE ? keys : phaseChange;
            }
        }
        SolarField solar = null;
        if (cluster.has(HeatSourceReader.SOLAR)) {
            solar = sources.solarField(cluster, phaseChange);
        } else if (phaseChange != null) {
            HeatSourceReader.meltingC(phaseChange, Double.POSITIVE_INFINITY);
        }
        HotWater hotWater = hotWater(cluster, series.read(demand, HOT_WATER, Range.NOT_NEGATIVE, 0));
        Service cooling = chiller == null ? CoolingChoice.usual(demands) : CoolingChoice.read(chiller, demands);
        boolean any = absorption != null
                || well != null
                || solar != null
                || !stores.isEmpty()
                || !hotWater.demandKw().isZero();
        return any
                ? new DrivenPlant(
                        well, solar, absorption == null ? null : absorption.chiller(), cooling, hotWater, stores)
                : null;
    }

    static String storeKey(Store.Kind kind) {
        return switch (kind) {
            case PHASE_CHANGE -> "phaseChangeStore";
            case CHILLED_WATER -> "chilledWaterTank";
            case HOT_WATER -> "hotWaterTank";
        };
    }

    /** The input that gives an output, with room for the rounding of multiplying it out again. */
    static double inputFor(double outputKw, double efficiency) {
        return outputKw / efficiency * (1 + 1e-9);
    }

    private static @Nullable Section optional(Section cluster, String key) {
        return cluster.has(key) ? cluster.section(key) : null;
    }

    /** The losses are those of the two papers' stores when full, under 10 cm of insulation. */
    private static Store store(Section keys, Store.Kind kind) {
        double usualLoss = switch (kind) {
            case PHASE_CHANGE -> 0.016;
            case CHILLED_WATER -> 0.004;
            case HOT_WATER -> 0.003;
        };
        double capacityKwh = keys.number("capacityKwh", Range.within(0, 1e9, "kWh"));
        double hours = keys.number(
                "fullChargeHours", Range.within(0.01, 10_000, "hours"), kind == Store.Kind.PHASE_CHANGE ? 2 : 0.5);
        return new Store(
                capacityKwh, keys.number("lossPerHour", ClusterReader.HOURLY_LOSS, usualLoss), capacityKwh / hours);
    }

    private HotWater hotWater(Section cluster, Series demandKw) {
        Section heater = cluster.sectionOrEmpty(HEATER);
        boolean electric = heater.choice("carrier", Map.of("gas", false, "electricity", true), false);
        double efficiency = electric
                ? heater.number("efficiency", ELECTRIC_EFFICIENCY, 1)
                : heater.number("efficiency", ClusterReader.BOILER_EFFICIENCY, GAS_EFFICIENCY);
        double maxInputKw =
                heater.number("maxInputKw", POWER, cluster.has(HEATER) ? inputFor(demandKw.max(), efficiency) : 0);
        Section exchanger = cluster.sectionOrEmpty(EXCHANGER);
        double exchangerKw =
                exchanger.number("capacityKw", POWER, cluster.has(EXCHANGER) ? EXCHANGER_PER_PEAK * demandKw.max() : 0);
        double bothSidesKgPerS = 2 * exchangerKw / (Water.KJ_PER_KG_K * HOT_WATER_RISE_K);
        double pumpKw = exchanger.number(
                "pumpKw", POWER, Water.pumpKw(bothSidesKgPerS, Water.EXCHANGER_DROP_KPA, pumpEfficiency));
        return new HotWater(demandKw, new Backup(efficiency, maxInputKw), electric, exchangerKw, pumpKw);
    }
}
