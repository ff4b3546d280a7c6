package org.anergy.technology.heatdriven;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.network.ClusterReader;
import org.anergy.input.network.UnitWarnings;
import org.anergy.input.series.SeriesReader;
import org.anergy.input.series.WeatherReader;
import org.anergy.network.Series;
import org.anergy.physics.Absorption;
import org.anergy.physics.CoolingTower;
import org.anergy.physics.Curve;
import org.anergy.physics.DoubleEffect;
import org.anergy.physics.Generator;
import org.anergy.physics.PerformanceMap;
import org.anergy.physics.SingleEffect;
import org.anergy.physics.Water;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.jspecify.annotations.Nullable;

/** Reads a cluster's absorption chiller, with its burner and its cooling tower. */
final class AbsorptionReader {
    static final String KEY = "absorptionChiller";
    static final String TOWER = "coolingTower";
    static final String COOLING_WATER = "coolingWaterC";
    static final String MIN_WATER = "minCoolingWaterC";
    static final String MAX_WATER = "maxCoolingWaterC";

    private static final String PART_LOAD = "partLoadCurve";

    private static final List<String> DOUBLE_EFFECT_KEYS = List.of(
            "capacityCurve", "heatCurve", "warmUpMinutes", "coolDownMinutes", "generatorKjPerK", "coolDownKjPerK");

    private static final Map<String, DrivenChiller.Kind> TYPES = Map.of(
            "singleEffect",
            DrivenChiller.Kind.SINGLE_EFFECT,
            "doubleEffect",
            DrivenChiller.Kind.DOUBLE_EFFECT,
            "ammoniaWater",
            DrivenChiller.Kind.AMMONIA_WATER);

    /** Triple-effect machines reach 1.8. Beyond these, a value is in per cent or a curve is in other units. */
    private static final Range COP = new Range("a number from 0.1 to 3", value -> value >= 0.1 && value <= 3);

    private static final Range HEAT_CAPACITY = Range.within(0, 1e8, "kJ/K");

    /** A tenth of the full heat is lost at any load. An assumption: the catalogue's curve is published as a picture. */
    private static final List<Double> SINGLE_EFFECT_PART_LOAD = List.of(0.1, 0.9, 0.0, 0.0);

    private static final List<Double> PROPORTIONAL = List.of(0.0, 1.0, 0.0, 0.0);

    /** A smaller machine is none, so that a study can vary the size from 0. */
    private static final double LEAST_KW = 0.001;

    /** The flow that drives it, by which a well's loop is sized, goes with the chiller. */
    record Result(DrivenChiller chiller, double drivingKgPerS) {}

    private final SeriesReader series;
    private final WeatherReader weather;
    private final double pumpEfficiency;

    AbsorptionReader(SeriesReader series, WeatherReader weather, double pumpEfficiency) {
        this.series = series;
        this.weather = weather;
        this.pumpEfficiency = pumpEfficiency;
    }

    /** Null if the cluster has none, or a problem was noted. */
    @Nullable
    Result read(Section cluster, @Nullable Section keys) {
        if (keys == null) {
            tower(cluster.sectionOrEmpty(TOWER), 1);
            return null;
        }
        DrivenChiller.Kind kind = keys.choice("type", TYPES, impliedKind(keys));
        if (kind == DrivenChiller.Kind.AMMONIA_WATER) {
            return ammoniaWater(cluster, keys);
        }
        keys.refuse(CycleChiller.KEY, "it belongs to the type ammoniaWater. Set type, or remove it.");
        boolean single = kind == DrivenChiller.Kind.SINGLE_EFFECT;
        double nominalKw = keys.number("nominalKw", ClusterReader.POWER);
        double chilledC = keys.number(
                "chilledC",
                single ? catalogue(SingleEffect.MIN_CHILLED_C, SingleEffect.MAX_CHILLED_C) : Range.within(3, 20, "C"),
                7);
        PolynomialFunction heatAtLoad = new PolynomialFunction(
                coefficients(keys, PART_LOAD, single ? SINGLE_EFFECT_PART_LOAD : PROPORTIONAL).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
        // The map is the machine at full load, where a fitted curve need not be exactly 1.
        double cop =
                keys.number("cop", COP, single ? SingleEffect.RATED_COP : DoubleEffect.RATED_COP) / heatAtLoad.value(1);
        Absorption machine =
                single ? singleEffect(keys, nominalKw, cop, chilledC) : doubleEffect(keys, nominalKw, cop, chilledC);
        Generator generator = single ? null : generator(keys, nominalKw);
        double coolDownKjPerK = single
                ? 0
                : keys.number(
                        "coolDownKjPerK",
                        HEAT_CAPACITY,
                        generator == null ? 0 : DoubleEffect.COOL_DOWN_PER_WARM_UP * generator.heatCapacityKjPerK());
        PerformanceMap map = map(keys, machine, single);
        double minKw = nominalKw * minLoad(keys);
        double auxiliaryKw = keys.number("auxiliaryKw", ClusterReader.POWER, machine.auxiliaryKw(pumpEfficiency));
        HeatSink sink = sink(cluster, keys, machine.coolingWaterKgPerS());
        Burner burner = keys.has("burner") ? burner(keys.section("burner"), map, generator) : Burner.NONE;
        if (!(nominalKw >= LEAST_KW) || Double.isNaN(cop + chilledC + minKw)) {
            return null;
        }
        Curve partLoad = Absorption.partLoad(heatAtLoad::value, minKw / map.mostCapacityKw());
        if (!(heatAtLoad.value(1) > 0 && partLoad.least(0, 1) > 0)) {
            keys.refuse(
                    PART_LOAD,
                    "it must be above 0 at every load from minLoad to 1. Raise minLoad to the least measured.");
        } else if (!single) {
            checkCurves(cluster, map);
        }
        return new Result(
                new DrivenChiller(
                        kind,
                        nominalKw,
                        chilledC,
                        minKw,
                        map,
                        partLoad,
                        auxiliaryKw,
                        sink,
                        burner,
                        generator,
                        WaterCircuits.of(
                                machine.drivingKgPerS(),
                                machine.chilledKgPerS(),
                                machine.coolingWaterKgPerS(),
                                coolDownKjPerK)),
                machine.drivingKgPerS());
    }

    private static DrivenChiller.Kind impliedKind(Section keys) {
        if (keys.has(CycleChiller.KEY)) {
            return DrivenChiller.Kind.AMMONIA_WATER;
        }
        return keys.has("capacityCurve") ? DrivenChiller.Kind.DOUBLE_EFFECT : DrivenChiller.Kind.SINGLE_EFFECT;
    }

    private static double minLoad(Section keys) {
        return keys.number("minLoad", Range.FRACTION, 0.1);
    }

    /** Nothing throttles its turbine, so at part load it runs for a part of the hour. */
    private @Nullable Result ammoniaWater(Section cluster, Section keys) {
        Stream.concat(Stream.of("cop", PART_LOAD), DOUBLE_EFFECT_KEYS.stream())
                .forEach(key -> keys.refuse(key, "the type ammoniaWater takes its performance from its cycle."));
        CycleChiller machine = CycleChiller.read(keys, series::resolve);
        double minKw = machine.nominalKw() * minLoad(keys);
        double auxiliaryKw = keys.number("auxiliaryKw", ClusterReader.POWER, machine.auxiliaryKw(pumpEfficiency));
        HeatSink sink = sink(cluster, keys, machine.coolingWaterKgPerS());
        Burner burner = keys.has("burner") ? burner(keys.section("burner"), machine.map(), null) : Burner.NONE;
        if (!(machine.nominalKw() >= LEAST_KW) || Double.isNaN(minKw)) {
            return null;
        }
        return new Result(
                new DrivenChiller(
                        DrivenChiller.Kind.AMMONIA_WATER,
                        machine.nominalKw(),
                        machine.chilledC(),
                        minKw,
                        machine.map(),
                        Curve.constant(1),
                        auxiliaryKw,
                        sink,
                        burner,
                        null,
                        WaterCircuits.of(
                                machine.drivingKgPerS(), machine.chilledKgPerS(), machine.coolingWaterKgPerS(), 0)),
                machine.drivingKgPerS());
    }

    private static Absorption singleEffect(Section keys, double nominalKw, double cop, double chilledC) {
        DOUBLE_EFFECT_KEYS.forEach(
                key -> keys.refuse(key, "it belongs to the type doubleEffect. Set type, or remove it."));
        return new SingleEffect(nominalKw, cop, chilledC);
    }

    private static Absorption doubleEffect(Section keys, double nominalKw, double cop, double chilledC) {
        return new DoubleEffect(
                nominalKw,
                cop,
                chilledC,
                coefficients(keys, "capacityCurve", List.of(1.0, 0.0, 0.0, 0.0, 0.0, 0.0)),
                coefficients(keys, "heatCurve", List.of(1.0, 0.0, 0.0)));
    }

    private static @Nullable Generator generator(Section keys, double nominalKw) {
        Range minutes = Range.within(1, 1440, "minutes");
        Generator generator = DoubleEffect.generator(
                keys.number("generatorKjPerK", HEAT_CAPACITY, DoubleEffect.generatorKjPerK(nominalKw)),
                keys.number("warmUpMinutes", minutes, DoubleEffect.WARM_UP_MINUTES),
                keys.number("coolDownMinutes", minutes, DoubleEffect.COOL_DOWN_MINUTES));
        return generator.heatCapacityKjPerK() > 0 ? generator : null;
    }

    private static PerformanceMap map(Section keys, Absorption machine, boolean single) {
        double leastC = SingleEffect.MIN_COOLING_WATER_C;
        double mostC = SingleEffect.MAX_COOLING_WATER_C;
        Range range = single ? catalogue(leastC, mostC) : Range.within(5, 45, "C");
        double minC = keys.number(MIN_WATER, range, leastC);
        double maxC = keys.number(MAX_WATER, range, mostC);
        checkCoolingWater(keys, minC, maxC);
        return minC <= maxC ? machine.map(minC, maxC) : machine.map(leastC, mostC);
    }

    static void checkCoolingWater(Section keys, double minC, double maxC) {
        if (maxC < minC) {
            keys.refuse(
                    keys.has(MAX_WATER) ? MAX_WATER : MIN_WATER,
                    "the cooling water would have to lie from " + Spelling.plain(minC) + " up to "
                            + Spelling.plain(maxC) + " C. Set both limits.");
        }
    }

    private static Range catalogue(double leastC, double mostC) {
        return Range.within(leastC, mostC, "C, the range of a single-effect chiller's catalogue");
    }

    private static void checkCurves(Section cluster, PerformanceMap map) {
        for (double waterC : map.sinkPointsC()) {
            PerformanceMap.Point full = map.at(map.maxDrivingC(), waterC);
            if (!(full.capacityKw() > 0 && COP.contains(1 / full.heatPerCooling()))) {
                cluster.report(
                        cluster.nodeAt(KEY),
                        KEY,
                        "has curves that give " + UnitWarnings.rough(full.capacityKw()) + " kW at a COP of "
                                + UnitWarnings.rough(1 / full.heatPerCooling()) + " with cooling water at "
                                + UnitWarnings.rough(waterC)
                                + " C. They must be for temperatures in C. If they are, narrow "
                                + MIN_WATER + " and " + MAX_WATER + " to the range that they were fitted in.");
                return;
            }
        }
    }

    /** As many numbers as the fallback has, which also stands in for a faulty list. */
    private static List<Double> coefficients(Section keys, String key, List<Double> fallback) {
        if (keys.find(key) instanceof Node.Sequence list && list.items().size() == fallback.size()) {
            List<Double> numbers = list.items().stream()
                    .map(item -> item instanceof Node.Numeral numeral ? numeral.value() : Double.NaN)
                    .toList();
            if (numbers.stream().allMatch(Double::isFinite)) {
                return numbers;
            }
        }
        keys.refuse(key, "it must be a list of " + fallback.size() + " numbers, the constant first.");
        return fallback;
    }

    private HeatSink sink(Section cluster, Section keys, double waterKgPerS) {
        CoolingTower tower = tower(cluster.sectionOrEmpty(TOWER), waterKgPerS);
        if (!keys.has(COOLING_WATER)) {
            return new HeatSink(weather.wetBulbC(cluster, KEY), tower);
        }
        Series waterC = series.read(keys, COOLING_WATER, Range.CELSIUS);
        cluster.refuse(TOWER, KEY + "." + COOLING_WATER + " cools the chiller too. Keep one or the other.");
        return new HeatSink(waterC, null);
    }

    private CoolingTower tower(Section keys, double chillerKgPerS) {
        double waterKgPerS = chillerKgPerS * keys.number("waterPerChiller", Range.within(0.25, 4, "kg/kg"), 1);
        double airKgPerS = waterKgPerS * keys.number("airPerWater", Range.within(0.2, 5, "kg/kg"), 1);
        return new CoolingTower(
                waterKgPerS,
                airKgPerS,
                keys.number("merkelFactor", Range.within(0.1, 5, ""), 1.3),
                keys.number("merkelExponent", Range.within(0.1, 1, ""), 0.6),
                keys.number("maxFanKw", ClusterReader.POWER, CoolingTower.FAN_KW_PER_KG_PER_S * airKgPerS),
                keys.number(
                        "pumpKw",
                        ClusterReader.POWER,
                        Water.pumpKw(waterKgPerS, CoolingTower.DROP_KPA, pumpEfficiency)),
                weather.pressureKpa(),
                chillerKgPerS);
    }

    /** Unless its size is given, it can do alone whatever an hour may ask, a cold start included. */
    private static Burner burner(Section keys, PerformanceMap map, @Nullable Generator generator) {
        double efficiency = keys.number("efficiency", ClusterReader.BOILER_EFFICIENCY, ClusterReader.GAS_EFFICIENCY);
        double fullKw = Arrays.stream(map.sinkPointsC())
                .mapToObj(waterC -> map.at(map.maxDrivingC(), waterC))
                .mapToDouble(full -> full.capacityKw() * full.heatPerCooling())
                .max()
                .orElseThrow();
        Generator.Hour start = generator == null ? Generator.Hour.READY : generator.hour(generator.idleC(), true);
        double mostKw = Math.max(fullKw, start.warmUpKwh() + start.runningShare() * fullKw);
        return new Burner(
                efficiency, keys.number("maxGasKw", ClusterReader.POWER, ClusterReader.inputFor(mostKw, efficiency)));
    }
}
