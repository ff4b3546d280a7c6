package org.anergy.technology.heatdriven;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.input.network.ClusterReader;
import org.anergy.input.network.CoolingChoice;
import org.anergy.input.network.Declaration;
import org.anergy.input.network.EdgeInput;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Edge;
import org.anergy.network.Equipment;
import org.anergy.network.Fluid;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.Water;

/** Reads a cluster's heat-driven plant. {@code docs/method/technologies.md} has the defaults' sources. */
public final class HeatDrivenDeclaration implements Declaration {
    static final String EXCHANGER = "hotWaterExchanger";

    /** The exchanger of Maragna et al. warms water from 30 to 58 C. */
    private static final double HOT_WATER_RISE_K = 28;

    /** So that an exchanger can serve the peak and fill a tank at once. */
    private static final double EXCHANGER_PER_PEAK = 2;

    @Override
    public List<Equipment> readCluster(EdgeInput input) {
        Section cluster = input.keys();
        Map<Service, Demand> demands = input.demands();
        EdgeInput.Shared shared = input.shared();
        AbsorptionReader chillers = new AbsorptionReader(shared.series(), shared.weather(), shared.pumpEfficiency());
        HeatSourceReader sources = new HeatSourceReader(shared.series(), shared.weather(), shared.pumpEfficiency());
        Section chiller = input.object(AbsorptionReader.KEY);
        AbsorptionReader.Result absorption = chillers.read(cluster, chiller);
        Well well = cluster.has(HeatSourceReader.WELL) ? sources.well(cluster, absorption) : null;
        Map<Store.Kind, Store> stores = new EnumMap<>(Store.Kind.class);
        Section phaseChange = null;
        for (Store.Kind kind : Store.Kind.values()) {
            Section keys = input.object(storeKey(kind));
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
        Series hotWaterKw =
                Objects.requireNonNull(demands.get(Service.HOT_WATER)).kw();
        HotWater hotWater = hotWater(cluster, hotWaterKw, shared.pumpEfficiency());
        Service cooling = chiller == null ? CoolingChoice.usual(demands) : CoolingChoice.read(chiller, demands);
        DrivenPlant plant = new DrivenPlant(
                well, solar, absorption == null ? null : absorption.chiller(), cooling, hotWater, stores);
        PlantOperation operation = ControllerReader.read(cluster, chiller, plant);
        boolean partLoad = losesAtPartLoad(cluster, demands, cooling);
        boolean any = absorption != null || well != null || solar != null || !stores.isEmpty() || partLoad;
        return any ? List.of(plant.runAs(operation)) : List.of();
    }

    /** Only a plant's planner and bound know that loss. So it makes a plant, and is for its cooling alone. */
    private static boolean losesAtPartLoad(Section cluster, Map<Service, Demand> demands, Service ofPlant) {
        List<Service> losing = Service.ALL.stream()
                .filter(service ->
                        Objects.requireNonNull(demands.get(service)).backup().partLoadLoss() > 0)
                .toList();
        for (Service service : losing) {
            if (service != ofPlant) {
                String key = service == Service.LOW_COOLING ? "lowChiller" : "highChiller";
                cluster.report(
                        cluster.nodeAt(key),
                        key + ".partLoadLoss",
                        "is above 0, but in this cluster only the chiller of " + ClusterReader.demandKey(ofPlant)
                                + " can have that loss.");
            }
        }
        return !losing.isEmpty();
    }

    @Override
    public List<Size> sizes(Cluster cluster, Service service) {
        DrivenPlant plant = cluster.find(DrivenPlant.class);
        DrivenChiller chiller = plant != null && plant.cooling() == service ? plant.chiller() : null;
        return chiller == null
                ? List.of()
                : List.of(new Size(AbsorptionReader.KEY + ".nominalKw", chiller.nominalKw(), false));
    }

    @Override
    public void warn(Section keys, Cluster cluster, Fluid fluid) {
        DrivenWarnings.check(keys, cluster);
    }

    static String storeKey(Store.Kind kind) {
        return switch (kind) {
            case PHASE_CHANGE -> "phaseChangeStore";
            case CHILLED_WATER -> "chilledWaterTank";
            case HOT_WATER -> "hotWaterTank";
        };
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

    private static HotWater hotWater(Section cluster, Series demandKw, double pumpEfficiency) {
        Section exchanger = cluster.sectionOrEmpty(EXCHANGER);
        double exchangerKw = exchanger.number(
                "capacityKw", ClusterReader.POWER, cluster.has(EXCHANGER) ? EXCHANGER_PER_PEAK * demandKw.max() : 0);
        double bothSidesKgPerS = 2 * exchangerKw / (Water.KJ_PER_KG_K * HOT_WATER_RISE_K);
        double pumpKw = exchanger.number(
                "pumpKw", ClusterReader.POWER, Water.pumpKw(bothSidesKgPerS, Water.EXCHANGER_DROP_KPA, pumpEfficiency));
        return new HotWater(exchangerKw, pumpKw);
    }

    @Override
    public Map<String, Series> series(Edge edge) {
        Map<String, Series> series = new LinkedHashMap<>();
        DrivenPlant plant = edge.find(DrivenPlant.class);
        SolarField field = plant == null ? null : plant.solarField();
        if (field != null) {
            series.put("Solar heat of " + edge.id() + ", kW", field.heatKw());
        }
        DrivenChiller chiller = plant == null ? null : plant.chiller();
        if (chiller != null) {
            String sink = chiller.sink().tower() == null ? "Cooling water of " : "Wet bulb at ";
            series.put(sink + edge.id() + ", C", chiller.sink().climateC());
        }
        return series;
    }
}
