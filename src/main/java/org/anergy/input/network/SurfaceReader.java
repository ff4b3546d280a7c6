package org.anergy.input.network;

import java.util.Locale;
import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.input.series.SeriesReader;
import org.anergy.input.series.WeatherReader;
import org.anergy.input.table.YearLength;
import org.anergy.network.Series;
import org.anergy.physics.SeasonalWave;

/** Reads the seasons of the ground's surface above a loop or the branches, or else fits them to the air. */
final class SurfaceReader {
    static final String KEY = "surface";

    /** Half the swing of Siberia's monthly means is 30 K. */
    private static final Range AMPLITUDE = Range.between(0, 50, "K");

    private static final Range DAY = Range.between(1, 366, "(a day of the year)");

    /** With less than eleven months, a fit would guess at a season. */
    private static final int LEAST_FITTED_HOURS = 8000;

    private static final SeasonalWave UNKNOWN = SeasonalWave.constant(Double.NaN);

    private final SeriesReader series;
    private final WeatherReader weather;
    private final double yearHours;

    SurfaceReader(SeriesReader series, WeatherReader weather) {
        this.series = series;
        this.weather = weather;
        yearHours = YearLength.isWhole(series.hours()) ? series.hours() : SeasonalWave.COMMON_YEAR_HOURS;
    }

    /** By the planned hours; of no temperature where a problem was noted. */
    SeasonalWave read(Section field) {
        if (!field.has(KEY)) {
            return fitted(field);
        }
        Section keys = field.section(KEY);
        if (series.timeline() == null) {
            series.note("The hours have no dates, so for the soil the files are taken to begin on 1 January.");
        }
        return new SeasonalWave(
                        keys.number("meanC", Range.CELSIUS),
                        keys.number("amplitudeK", AMPLITUDE),
                        24 * (keys.number("coldestDay", DAY) - 0.5),
                        yearHours)
                .from(series.hoursSinceNewYear());
    }

    private SeasonalWave fitted(Section field) {
        Series airC = weather.airC();
        if (airC == null) {
            return lacking(field, "the network has no " + WeatherReader.AIR);
        }
        if (Double.isNaN(airC.sum())) {
            return UNKNOWN;
        }
        SeriesReader.Whole air =
                airC.hours() >= LEAST_FITTED_HOURS ? new SeriesReader.Whole(airC, 0) : series.wholeOf(airC);
        if (air.values().hours() < LEAST_FITTED_HOURS) {
            return lacking(field, "the air's " + air.values().hours() + " hours do not show the seasons");
        }
        SeasonalWave wave =
                SeasonalWave.fittedTo(air.values().toArray(), yearHours).from(air.firstHour());
        double years = (wave.coldestHour() + series.hoursSinceNewYear()) / yearHours;
        series.note(String.format(
                Locale.ROOT,
                "The soil's surface is fitted to the air: meanC %.2f, amplitudeK %.2f, coldestDay %.0f. Bare soil in "
                        + "the sun, or under snow, is warmer; if so, give a surface.",
                wave.meanC(),
                wave.amplitudeK(),
                Math.ceil((years - Math.floor(years)) * yearHours / 24)));
        return wave;
    }

    private static SeasonalWave lacking(Section field, String why) {
        field.report(
                field.node(),
                KEY,
                "is missing, and cannot be fitted: " + why + ". Give a year of air temperatures, or " + KEY
                        + ": {meanC: ..., amplitudeK: ..., coldestDay: ...}.");
        return UNKNOWN;
    }
}
