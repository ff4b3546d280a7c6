package org.anergy.technology.source;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.input.network.EdgeInput;
import org.anergy.input.series.SeriesReader;
import org.anergy.input.series.WeatherReader;
import org.anergy.network.Fluid;
import org.anergy.network.Series;
import org.anergy.physics.FlatCollector;
import org.anergy.physics.MoistAir;
import org.anergy.physics.Sun;

/**
 * Reads a source's {@code collector}. Its medium is the temperature at which it would stagnate in each hour's weather.
 */
final class CollectorReader {
    static final String KEY = "collector";

    private static final String ON_PLANE = "irradianceWPerM2";
    private static final String TILT = "tiltDeg";
    private static final String AZIMUTH = "azimuthDeg";

    /** The edition of 2017 counts the wind from this speed. */
    private static final double REDUCED_WIND_M_PER_S = 3;

    /** A station measures 10 m above open ground, where the wind is about twice that over a roof. */
    private static final double USUAL_WIND_SHARE = 0.5;

    /** The relative humidity of a temperate climate, for weather that has none. */
    private static final double USUAL_HUMIDITY = 0.7;

    private static final Range MODIFIER = Range.fractionUpTo(1.2);

    /** The numbers of the coefficients that both editions have. */
    private static final List<Integer> TERMS = List.of(1, 2, 3, 4, 6);

    private CollectorReader() {}

    static SourceDeclaration.Side read(EdgeInput source) {
        Section owner = source.keys();
        Section keys = owner.section(KEY);
        SeriesReader series = source.shared().series();
        WeatherReader weather = source.shared().weather();
        double areaM2 = keys.number("areaM2", Range.POSITIVE);
        FlatCollector collector = parameters(keys);
        FlatCollector.Plane plane = new FlatCollector.Plane(
                keys.number(TILT, Range.within(0, 90, "degrees")),
                keys.number(
                        AZIMUTH,
                        Range.within(0, 360, "degrees, clockwise from north"),
                        weather.latitudeDeg() < 0 ? 0 : 180));
        double windShare = keys.number("windShare", Range.fractionFromZeroTo(2), USUAL_WIND_SHARE);

        Series airC = weather.airC(owner, KEY);
        Series windMPerS = collector.c3() == 0 && collector.c6() == 0 && collector.c7() == 0
                ? Series.constant(series.hours(), 0)
                : weather.windMPerS(owner, KEY);
        Series skyWPerM2 = skyWPerM2(source, airC);
        IntToDoubleFunction longWave = hour -> plane.longWaveWPerM2(skyWPerM2.at(hour), airC.at(hour));
        IntFunction<FlatCollector.Light> light =
                keys.has(ON_PLANE) ? given(keys, series, longWave) : fromSun(source, plane, longWave);
        Fluid fluid = source.shared().fluid();
        List<FlatCollector.Line> lines = IntStream.range(0, series.hours())
                .mapToObj(hour -> collector.line(
                        light.apply(hour),
                        airC.at(hour),
                        windShare * windMPerS.at(hour),
                        (fluid.minC() + fluid.maxC()) / 2))
                .toList();
        return new SourceDeclaration.Side(
                series.hourly(hour -> lines.get(hour).stagnationC()),
                series.hourly(hour -> areaM2 * lines.get(hour).lossWPerM2K() / 1000),
                0);
    }

    /** The edition of 2013 calls its coefficients c1 to c6, and that of 2017 a1 to a8. */
    private static FlatCollector parameters(Section keys) {
        boolean reduced = keys.has("a1");
        String letter = reduced ? "a" : "c";
        for (int term : TERMS) {
            keys.refuse(
                    (reduced ? "c" : "a") + term,
                    "the first coefficient is " + letter
                            + "1. The editions count the wind differently, so use the letter of one.");
        }
        if (!reduced) {
            keys.refuse("a7", "it belongs with a1, in the edition of 2017.");
        }
        for (String capacity : List.of("c5", "a5")) {
            keys.number(capacity, Range.NOT_NEGATIVE, 0);
        }
        return new FlatCollector(
                keys.number("eta0", Range.EFFICIENCY),
                keys.number("iam50", MODIFIER, 1),
                keys.number("iamDiffuse", MODIFIER, 1),
                keys.number(letter + 1, Range.within(0.1, 500, "W/(m2 K)")),
                keys.number(letter + 2, Range.within(0, 1, "W/(m2 K2)"), 0),
                keys.number(letter + 3, Range.within(0, 100, "J/(m3 K)"), 0),
                keys.number(letter + 4, Range.within(0, 2, ""), 0),
                keys.number(letter + 6, Range.within(-0.2, 0.2, "s/m"), 0),
                reduced ? keys.number("a7", Range.within(-0.2, 0.2, "s/m"), 0) : 0,
                reduced ? REDUCED_WIND_M_PER_S : 0);
    }

    private static Series skyWPerM2(EdgeInput source, Series airC) {
        Series measured = source.shared().weather().infraredWPerM2();
        if (measured != null) {
            return measured;
        }
        source.shared()
                .series()
                .note("The weather has no infraredWPerM2, so collectors are taken to face a cloudless sky.");
        IntToDoubleFunction vapourKpa = Objects.requireNonNullElse(
                source.shared().weather().vapourKpa(airC),
                hour -> USUAL_HUMIDITY * MoistAir.saturationKpa(airC.at(hour)));
        return source.shared()
                .series()
                .hourly(hour -> FlatCollector.clearSkyWPerM2(airC.at(hour), vapourKpa.applyAsDouble(hour)));
    }

    /** Its angle is not known, so it counts as falling straight on. */
    private static IntFunction<FlatCollector.Light> given(
            Section keys, SeriesReader series, IntToDoubleFunction longWave) {
        Series onPlane = series.read(keys, ON_PLANE, WeatherReader.IRRADIANCE);
        return hour -> new FlatCollector.Light(onPlane.at(hour), 1, 0, longWave.applyAsDouble(hour));
    }

    private static IntFunction<FlatCollector.Light> fromSun(
            EdgeInput source, FlatCollector.Plane plane, IntToDoubleFunction longWave) {
        WeatherReader weather = source.shared().weather();
        WeatherReader.Sunlight sunlight = weather.sunlight(source.keys(), KEY);
        Series diffuse = weather.diffuseWPerM2(source.keys(), KEY);
        if (sunlight == null) {
            return hour -> new FlatCollector.Light(Double.NaN, 1, Double.NaN, Double.NaN);
        }
        return hour -> {
            Sun sun = sunlight.suns().get(hour);
            double direct = sunlight.directNormalWPerM2().at(hour);
            double cosIncidence = Math.max(0, plane.cosIncidence(sun));
            return new FlatCollector.Light(
                    direct * cosIncidence,
                    cosIncidence,
                    plane.diffuseWPerM2(sun, direct, diffuse.at(hour)),
                    longWave.applyAsDouble(hour));
        };
    }
}
