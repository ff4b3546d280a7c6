package org.anergy.testing;

import java.util.EnumMap;
import java.util.Map;
import org.anergy.network.Backup;
import org.anergy.network.Demand;
import org.anergy.network.Service;
import org.anergy.physics.CoolingTower;
import org.anergy.physics.Curve;
import org.anergy.physics.Generator;
import org.anergy.physics.PerformanceMap;
import org.anergy.physics.WellLoop;
import org.anergy.technology.heatdriven.Burner;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.HeatSink;
import org.anergy.technology.heatdriven.HotWater;
import org.anergy.technology.heatdriven.SolarField;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.heatdriven.WaterCircuits;
import org.anergy.technology.heatdriven.Well;
import org.jspecify.annotations.Nullable;

/** Small heat-driven plants with round numbers, which serve low cooling. A series repeats until the hours are full. */
public final class DrivenPlants {
    /** It supplies {@code 100 - kW / 10} °C, up to 200 kW, and its pumps take 3 kW. */
    public static final Well WELL = new Well(new WellLoop(100, 5, 10, 0, 20), 60, 3, 100, 0.1, 0);

    /** Its fan takes 8 kW at full air, and its pump 1 kW. */
    public static final CoolingTower TOWER = new CoolingTower(10, 10, 1.5, 0.6, 8, 1, 101.325);

    /**
     * It holds 0.2 kWh/K. Each ten minutes on halve its distance from 180 °C, until it is ready at 120 °C, and each
     * hour off halves its distance from 20 °C. A cold start takes 20 minutes and 20 kWh, and one after an hour off 10
     * and 10.
     */
    public static final Generator GENERATOR = new Generator(720, 180, 120, 20, 10 / Math.log(2), 60 / Math.log(2));

    private final Map<Store.Kind, Store> stores = new EnumMap<>(Store.Kind.class);
    private DrivenChiller.@Nullable Kind kind;
    private @Nullable Well well;
    private double @Nullable [] solarKw;
    private double[] climateC = {20};
    private Burner burner = Burner.NONE;
    private @Nullable Generator generator;
    private double generatedPerCooling;
    private double[] hotWaterKw = {0};
    private Backup heater = new Backup(1, 50);
    private boolean electric = true;
    private double exchangerKw;

    private DrivenPlants() {}

    /**
     * A chiller on {@link #WELL} and {@link #TOWER}, at a wet bulb of 20 °C. Driven at 85 to 95 °C and cooled at 25 to
     * 35 °C, it gives from 20 kW up to {@code 100 + 2 (driving - 90) - 4 (cooling water - 30)} kW, for 1.25 kW of heat
     * each. It starts at once, and its pumps take 2 kW.
     */
    public static DrivenPlants singleEffect() {
        DrivenPlants plant = new DrivenPlants().well(WELL);
        plant.kind = DrivenChiller.Kind.SINGLE_EFFECT;
        return plant;
    }

    /**
     * A chiller with {@link #GENERATOR} on a river at 20 °C. Driven at 150 to 170 °C and cooled at 15 to 30 °C, it
     * gives from 20 kW up to {@code driving - 60} kW, for 0.8 kW of heat each at full load and 1 kW at half load or
     * less. Its pumps take 2 kW, and its burner gives 80 kW for 100 kW of gas. The solar field delivers 160 °C for 0.02
     * kW of pumping a kW, and has a lossless phase-change store of 100 kWh and 50 kW.
     */
    public static DrivenPlants doubleEffect(double... solarKw) {
        DrivenPlants plant = new DrivenPlants()
                .burner(new Burner(0.8, 100))
                .generator(GENERATOR)
                .store(Store.Kind.PHASE_CHANGE, new Store(100, 0, 50));
        plant.kind = DrivenChiller.Kind.DOUBLE_EFFECT;
        plant.solarKw = solarKw.clone();
        return plant;
    }

    /** Only an electric heater of 50 kW, and a tank of 100 kWh and 40 kW that loses a tenth each hour. */
    public static DrivenPlants hotWater(double... demandKw) {
        return new DrivenPlants().hotWaterKw(demandKw).store(Store.Kind.HOT_WATER, new Store(100, 0.1, 40));
    }

    public DrivenPlants well(@Nullable Well source) {
        well = source;
        return this;
    }

    /** The wet bulb, or the river. */
    public DrivenPlants climateC(double... values) {
        climateC = values.clone();
        return this;
    }

    public DrivenPlants burner(Burner fired) {
        burner = fired;
        return this;
    }

    public DrivenPlants generator(@Nullable Generator mass) {
        generator = mass;
        return this;
    }

    public DrivenPlants generatedPerCooling(double share) {
        generatedPerCooling = share;
        return this;
    }

    public DrivenPlants hotWaterKw(double... demandKw) {
        hotWaterKw = demandKw.clone();
        return this;
    }

    public DrivenPlants waterHeater(Backup backup, boolean buysElectricity) {
        heater = backup;
        electric = buysElectricity;
        return this;
    }

    /** Its pump takes 0.5 kW. */
    public DrivenPlants hotWaterExchangerKw(double capacityKw) {
        exchangerKw = capacityKw;
        return this;
    }

    public DrivenPlants store(Store.Kind holding, Store store) {
        stores.put(holding, store);
        return this;
    }

    public DrivenPlant build(int hours) {
        return new DrivenPlant(
                well,
                solarKw == null ? null : new SolarField(NetworkBuilder.repeated(hours, solarKw), 160, 0.02, 300),
                kind == null ? null : chiller(kind, hours),
                Service.LOW_COOLING,
                new HotWater(exchangerKw, 0.5),
                stores);
    }

    Demand hotWaterDemand(int hours) {
        return new Demand(
                NetworkBuilder.repeated(hours, hotWaterKw),
                new Backup(heater.ratedOutputPerInput(), heater.maxInputKw(), null, electric),
                0);
    }

    private DrivenChiller chiller(DrivenChiller.Kind effect, int hours) {
        boolean single = effect == DrivenChiller.Kind.SINGLE_EFFECT;
        PerformanceMap map = single
                ? new PerformanceMap(
                        new double[] {85, 95},
                        new double[] {25, 35},
                        (drivingC, sinkC) -> new PerformanceMap.Point(
                                100 + 2 * (drivingC - 90) - 4 * (sinkC - 30), 1.25, generatedPerCooling))
                : new PerformanceMap(
                        new double[] {150, 170},
                        new double[] {15, 30},
                        (drivingC, sinkC) -> new PerformanceMap.Point(drivingC - 60, 0.8, generatedPerCooling));
        Curve partLoad = single ? Curve.constant(1) : Curve.of(new double[] {0.5, 1}, load -> 1.5 - load / 2);
        HeatSink sink = new HeatSink(NetworkBuilder.repeated(hours, climateC), single ? TOWER : null);
        return new DrivenChiller(
                effect, 100, 7, 20, map, partLoad, 2, sink, burner, generator, new WaterCircuits(10, 20, 40, 900));
    }
}
