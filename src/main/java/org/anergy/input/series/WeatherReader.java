package org.anergy.input.series;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.input.Range;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.table.EpwFile;
import org.anergy.network.Series;
import org.anergy.physics.MoistAir;
import org.anergy.physics.Sun;
import org.jspecify.annotations.Nullable;

/**
 * Reads a network's weather: an EPW file, or series and a site. A part of a plant asks for what it needs, and is blamed
 * if that is missing. Of an EPW file, only the columns that are asked for are read.
 */
public final class WeatherReader {
    static final String KEY = "weather";
    public static final String AIR = "airTemperatureC";
    static final String DEW_POINT = "dewPointC";
    static final String HUMIDITY = "relativeHumidityPercent";
    static final String WET_BULB = "wetBulbC";
    static final String DIRECT = "directNormalWPerM2";
    static final String INFRARED = "infraredWPerM2";
    static final String WIND = "windMPerS";
    static final String DIFFUSE = "diffuseHorizontalWPerM2";

    /** Sensors read a little over saturation, and EPW files allow for it. */
    private static final Range PERCENT = Range.between(0, 110, "%");

    /** Above the atmosphere there are up to 1,414. */
    public static final Range IRRADIANCE = Range.between(0, 1500, "W/m2");

    private static final Range SPEED = Range.within(0, 75, "m/s");
    private static final Range ALTITUDE = Range.between(-500, 6000, "m");

    /** With the right site and clock, only the hours of sunrise and sunset have light but no sun at their middle. */
    private static final double MOST_LIGHT_AT_NIGHT = 0.02;

    /** The direct light of each hour, and where the sun stands as it is taken. */
    public record Sunlight(Series directNormalWPerM2, List<Sun> suns) {}

    private final Section root;
    private final SeriesReader series;
    private final Section keys;
    private final boolean fromEpw;
    private final double latitudeDeg;
    private final double longitudeDeg;
    private final double utcOffsetHours;
    private final double pressureKpa;
    private final @Nullable Series airC;
    private final @Nullable Series humidityPercent;
    private final @Nullable Series diffuseWPerM2;
    private final @Nullable Series infraredWPerM2;
    private final @Nullable Series windMPerS;
    private final @Nullable Series dewPointC;
    private @Nullable Series wetBulbC;
    private @Nullable Series directNormalWPerM2;
    private @Nullable Sunlight sunlight;

    public WeatherReader(Section root, SeriesReader series) {
        this.root = root;
        this.series = series;
        Node value = root.find(KEY);
        fromEpw = value instanceof Node.Text text && !text.value().isBlank();
        if (!fromEpw && !(value instanceof Node.Mapping)) {
            root.refuse(KEY, "it must be the name of an EPW file, or an object in { } of series and a site.");
        }
        keys = value instanceof Node.Mapping ? root.section(KEY) : root.absent(KEY);
        EpwFile.Site site = fromEpw ? series.epwSite(root) : null;
        latitudeDeg = site != null ? site.latitudeDeg() : optional("latitudeDeg", 90, "degrees");
        longitudeDeg = site != null ? site.longitudeDeg() : optional("longitudeDeg", 180, "degrees");
        utcOffsetHours =
                site != null ? site.offset().getTotalSeconds() / 3600.0 : optional("utcOffsetHours", 14, "hours");
        pressureKpa = MoistAir.pressureKpa(
                site != null && ALTITUDE.contains(site.altitudeM())
                        ? site.altitudeM()
                        : keys.number("altitudeM", ALTITUDE, 0));
        airC = air();
        humidityPercent = given(HUMIDITY, PERCENT);
        dewPointC = given(DEW_POINT, Range.CELSIUS);
        wetBulbC = given(WET_BULB, Range.CELSIUS);
        directNormalWPerM2 = given(DIRECT, IRRADIANCE);
        diffuseWPerM2 = given(DIFFUSE, IRRADIANCE);
        infraredWPerM2 = given(INFRARED, IRRADIANCE);
        windMPerS = given(WIND, SPEED);
        checkSeries();
    }

    /** NaN if the site is not known. */
    public double latitudeDeg() {
        return latitudeDeg;
    }

    public double pressureKpa() {
        return pressureKpa;
    }

    /** Null if the network has none. */
    @Nullable
    public Series airC() {
        return airC;
    }

    /** The air for the part at a key of its owner. */
    public Series airC(Section owner, String key) {
        return airC != null ? airC : lacking(owner, key, "the air's temperature", AIR);
    }

    /** The sky's light on level ground. */
    public Series diffuseWPerM2(Section owner, String key) {
        return fromEpw
                ? series.epwColumn(root, DIFFUSE, IRRADIANCE)
                : Objects.requireNonNullElseGet(diffuseWPerM2, () -> lacking(owner, key, "the sky's light", DIFFUSE));
    }

    public Series windMPerS(Section owner, String key) {
        return fromEpw
                ? series.epwColumn(root, WIND, SPEED)
                : Objects.requireNonNullElseGet(windMPerS, () -> lacking(owner, key, "the wind", WIND));
    }

    /** The sky's long-wave light on level ground. Null if the weather has none, as many EPW files have not. */
    public @Nullable Series infraredWPerM2() {
        return fromEpw && series.epwHas(root, INFRARED) ? series.epwColumn(root, INFRARED, IRRADIANCE) : infraredWPerM2;
    }

    /** By hour, from the dew point or the relative humidity. Null if the weather has neither. */
    public @Nullable IntToDoubleFunction vapourKpa(Series air) {
        Series dew = fromEpw ? series.epwColumn(root, DEW_POINT, Range.CELSIUS) : dewPointC;
        Series humidity = humidityPercent;
        if (dew != null) {
            return hour -> MoistAir.saturationKpa(dew.at(hour));
        }
        return humidity == null ? null : hour -> humidity.at(hour) / 100 * MoistAir.saturationKpa(air.at(hour));
    }

    public Series wetBulbC(Section owner, String key) {
        if (wetBulbC == null) {
            if (!fromEpw && dewPointC == null && humidityPercent == null) {
                return lacking(
                        owner,
                        key,
                        "the air's humidity for a cooling tower",
                        DEW_POINT + ", " + HUMIDITY + " or " + WET_BULB);
            }
            Series air = airC(owner, key);
            IntToDoubleFunction vapourKpa = Objects.requireNonNull(vapourKpa(air));
            wetBulbC =
                    series.hourly(hour -> MoistAir.wetBulbC(air.at(hour), vapourKpa.applyAsDouble(hour), pressureKpa));
        }
        return wetBulbC;
    }

    /** Null where a problem was noted. */
    @Nullable
    public Sunlight sunlight(Section owner, String key) {
        if (sunlight != null) {
            return sunlight;
        }
        directNormalWPerM2 = fromEpw ? series.epwColumn(root, DIRECT, IRRADIANCE) : directNormalWPerM2;
        Series direct = directNormalWPerM2;
        if (direct == null || !(fromEpw || (keys.has("latitudeDeg") && keys.has("longitudeDeg")))) {
            lacking(owner, key, "the sun", DIRECT + ", latitudeDeg and longitudeDeg");
            return null;
        }
        if (Double.isNaN(direct.sum())) {
            return null;
        }
        if (Double.isNaN(latitudeDeg + longitudeDeg)) {
            if (fromEpw) {
                root.refuse(KEY, "its LOCATION line must end in latitude, longitude, time zone and altitude.");
            }
            return null;
        }
        List<Sun> suns = Arrays.stream(sunTimes(direct))
                .map(time -> Sun.at(time, latitudeDeg, longitudeDeg))
                .toList();
        sunlight = new Sunlight(direct, suns);
        checkDaylight(sunlight);
        return sunlight;
    }

    private Instant[] sunTimes(Series direct) {
        boolean stated = !Double.isNaN(utcOffsetHours);
        ZoneOffset offset =
                ZoneOffset.ofTotalSeconds((int) (3600 * (stated ? utcOffsetHours : Math.rint(longitudeDeg / 15))));
        return series.sunTimes(direct, offset, stated && !fromEpw);
    }

    private @Nullable Series air() {
        Series plain = root.has(AIR) ? series.read(root, AIR, Range.CELSIUS) : null;
        Series own = fromEpw ? series.epwColumn(root, AIR, Range.CELSIUS) : given(AIR, Range.CELSIUS);
        if (own != null && plain != null) {
            series.note("The air's temperature is that of weather, so the top-level " + AIR + " is not used.");
        }
        return own != null ? own : plain;
    }

    private void checkSeries() {
        List<String> moisture = List.of(DEW_POINT, HUMIDITY, WET_BULB).stream()
                .filter(keys::has)
                .toList();
        if (moisture.size() > 1) {
            keys.refuse(moisture.get(1), moisture.get(0) + " gives the humidity too. Keep one.");
        }
        if (humidityPercent != null && humidityPercent.max() <= 1) {
            keys.doubt(HUMIDITY, "drier than any desert. Is it a fraction, and not in per cent?");
        }
        if (directNormalWPerM2 != null && directNormalWPerM2.max() > 0 && directNormalWPerM2.max() < 5) {
            keys.doubt(DIRECT, "never brighter than dusk. Is it in kW/m2 or MJ/m2?");
        }
    }

    private void checkDaylight(Sunlight light) {
        Series direct = light.directNormalWPerM2();
        double atNight = IntStream.range(0, direct.hours())
                .filter(hour -> light.suns().get(hour).up() <= 0)
                .mapToDouble(direct::at)
                .sum();
        if (atNight > MOST_LIGHT_AT_NIGHT * direct.sum()) {
            root.doubt(
                    fromEpw ? KEY : KEY + "." + DIRECT,
                    "but " + Math.round(100 * atNight / direct.sum()) + "% of its direct light comes while the sun is"
                            + " down. Check the site's time zone, and that its longitude is negative in the west.");
        }
    }

    private double optional(String key, double most, String unit) {
        return keys.number(key, Range.within(-most, most, unit), Double.NaN);
    }

    private @Nullable Series given(String key, Range range) {
        return keys.has(key) ? series.read(keys, key, range) : null;
    }

    private Series lacking(Section owner, String key, String what, String weatherKeys) {
        owner.report(
                owner.nodeAt(key),
                key,
                "needs " + what + ". Set the top-level weather to an EPW file, or give it " + weatherKeys + ".");
        return Series.constant(series.hours(), Double.NaN);
    }
}
