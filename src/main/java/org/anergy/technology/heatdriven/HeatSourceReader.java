package org.anergy.technology.heatdriven;

import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Section;
import org.anergy.input.network.LinkReader;
import org.anergy.input.series.SeriesReader;
import org.anergy.input.series.WeatherReader;
import org.anergy.network.Series;
import org.anergy.physics.FresnelCollector;
import org.anergy.physics.TwinPipe;
import org.anergy.physics.Water;
import org.anergy.physics.WellLoop;
import org.jspecify.annotations.Nullable;

/** Reads the sources of a cluster's driving heat: its well and its solar field. */
final class HeatSourceReader {
    static final String WELL = "well";
    static final String SOLAR = "solarField";

    private static final String DIAMETER = "pipeDiameterM";
    private static final String GRADIENT = "pipeGradientPaPerM";

    /** The best wells give some 200 kg/s, and a few of them may be joined. */
    private static final Range FLOW = Range.within(0.001, 5000, "kg/s");

    /** The collector in Seville lifts 12 t/h by 7.2 K. */
    private static final double SOLAR_RISE_K = 7.2;

    /** Its tube, pipes and valves. An assumption: twice an exchanger's. */
    private static final double SOLAR_DROP_KPA = 100;

    private final SeriesReader series;
    private final WeatherReader weather;
    private final double pumpEfficiency;

    HeatSourceReader(SeriesReader series, WeatherReader weather, double pumpEfficiency) {
        this.series = series;
        this.weather = weather;
        this.pumpEfficiency = pumpEfficiency;
    }

    /** The loop carries the chiller's flow unless it is given one, and else the well's. */
    Well well(Section cluster, AbsorptionReader.@Nullable Result absorption) {
        Section keys = cluster.section(WELL);
        double wellC = keys.number("temperatureC", Range.CELSIUS);
        double wellKgPerS = keys.number("flowKgPerS", FLOW);
        double loopKgPerS =
                keys.number("loopKgPerS", FLOW, absorption == null ? wellKgPerS : absorption.drivingKgPerS());
        double loopKwPerK = loopKgPerS * Water.KJ_PER_KG_K;
        double pinchK = keys.number("pinchK", Range.within(0, 30, "K"), 2);
        double lengthM = keys.number("pipeLengthM", Range.between(0, 50_000, "m"), 0);
        TwinPipe pipe = pipe(keys, loopKgPerS);
        WellLoop loop = new WellLoop(
                wellC,
                WellLoop.exchangerKwPerK(wellKgPerS * Water.KJ_PER_KG_K, loopKwPerK, pinchK),
                loopKwPerK,
                pipe.lossWPerMK() * lengthM / 1000,
                soilC(keys, lengthM),
                absorption == null ? loopKwPerK : absorption.drivingKgPerS() * Water.KJ_PER_KG_K);
        double liftKpa = Water.KPA_PER_M * keys.number("pumpHeadM", Range.within(0, 2000, "m"), 0);
        double frictionKpa = 2 * lengthM * pipe.gradientPaPerM(loopKgPerS) / 1000;
        double pumpKw = Water.pumpKw(wellKgPerS, Water.EXCHANGER_DROP_KPA + liftKpa, pumpEfficiency)
                + Water.pumpKw(loopKgPerS, Water.EXCHANGER_DROP_KPA + frictionKpa, pumpEfficiency);
        return new Well(
                loop,
                keys.number("minReturnC", Range.CELSIUS, 55),
                pumpKw,
                lengthM,
                pipe.diameterM(),
                Water.pumpKw(wellKgPerS, Water.KPA_PER_M, pumpEfficiency));
    }

    private static TwinPipe pipe(Section keys, double loopKgPerS) {
        double casingRatio = keys.number("casingRatio", Range.within(2.5, 10, "pipe diameters"), 3);
        if (keys.has(DIAMETER)) {
            keys.refuse(GRADIENT, DIAMETER + " sizes the pipes too. Keep one or the other.");
            return new TwinPipe(keys.number(DIAMETER, LinkReader.DIAMETER), casingRatio);
        }
        return TwinPipe.sized(loopKgPerS, keys.number(GRADIENT, Range.within(5, 2000, "Pa/m"), 100), casingRatio);
    }

    /** The soil keeps the year's mean air, and matters only to pipes of some length. */
    private double soilC(Section keys, double lengthM) {
        Series airC = weather.airC();
        return airC == null && lengthM > 0
                ? keys.number("soilC", Range.CELSIUS)
                : keys.number("soilC", Range.CELSIUS, airC == null ? 0 : airC.sum() / airC.hours());
    }

    /** Null where a problem was noted. */
    @Nullable
    SolarField solarField(Section cluster, @Nullable Section store) {
        Section keys = cluster.section(SOLAR);
        FresnelCollector collector = new FresnelCollector(
                keys.number("apertureM2", Range.within(0, 1e7, "m2")),
                keys.number("axisDeg", Range.within(-360, 360, "degrees"), 0),
                keys.number("peakEfficiency", Range.EFFICIENCY, 0.4),
                keys.number("thresholdWPerM2", Range.within(0, 1000, "W/m2"), 200),
                keys.number("pipeLossShare", Range.FRACTION, 0.1647));
        double supplyC = keys.number("supplyC", Range.CELSIUS, 180);
        double usualKwPerKw = Water.pumpKw(1 / (Water.KJ_PER_KG_K * SOLAR_RISE_K), SOLAR_DROP_KPA, pumpEfficiency);
        double pumpKwPerKw = keys.number("pumpKwPerKw", Range.FRACTION, usualKwPerKw);
        double meltingC = store == null ? supplyC : meltingC(store, supplyC);
        WeatherReader.Sunlight light = weather.sunlight(cluster, SOLAR);
        if (light == null) {
            return null;
        }
        Series heatKw = series.hourly(hour -> collector.heatKw(
                light.suns().get(hour), light.directNormalWPerM2().at(hour)));
        return new SolarField(heatKw, meltingC, pumpKwPerKw, collector.apertureM2());
    }

    /** Hydroquinone's, unless the field is too cold to melt that. */
    static double meltingC(Section store, double supplyC) {
        double meltingC = store.number("meltingC", Range.CELSIUS, Math.min(170, supplyC));
        if (meltingC > supplyC) {
            store.refuse("meltingC", "the solar field's supplyC of " + Spelling.plain(supplyC) + " could not melt it.");
        }
        return meltingC;
    }
}
