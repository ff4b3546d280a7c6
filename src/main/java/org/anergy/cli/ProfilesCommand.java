package org.anergy.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Callable;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.input.series.Weather;
import org.anergy.network.Series;
import org.anergy.network.Timeline;
import org.anergy.report.DemandFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code anergy profiles}. */
@Command(name = "profiles", description = "Make hourly heating and cooling demand from yearly totals and the weather.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ProfilesCommand implements Callable<Integer> {
    private static final int COMMON_YEAR_HOURS = 365 * 24;
    private static final int LEAP_YEAR_HOURS = 366 * 24;
    private static final int HOURS_BEFORE_LEAP_DAY = (31 + 28) * 24;

    /** Even comfort cooling in a cool climate runs for longer. */
    private static final double FEWEST_FULL_LOAD_HOURS = 150;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "WEATHER", description = "A year of air temperatures in C: EPW, CSV or xlsx.")
    private Path weatherFile;

    @Parameters(index = "1", paramLabel = "FILE", description = "The CSV file to write.")
    private Path file;

    @Mixin
    private BuildingFlags building;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The temperatures' name or position, if WEATHER has several columns.")
    private @Nullable String column;

    @Option(
            names = "--year",
            paramLabel = "YEAR",
            description = "Dates weather that has no time stamps from 1 January of this year.")
    private @Nullable Integer year;

    @Option(names = "--overwrite", description = "Replace FILE if it exists.")
    private boolean overwrite;

    @Override
    public Integer call() throws IOException {
        DemandOutput output = new DemandOutput(file, overwrite);
        output.requireFree(weatherFile, "weather");
        Weather weather = Weather.read(weatherFile, column);
        if (year != null) {
            weather = dated(weather, year);
        }
        Timeline timeline = weather.timeline();
        Map<String, Series> demands = building.demandsKw(weather);
        output.write(demands, timeline);
        describe(weather, demands);
        output.describe(demands.keySet(), spec.commandLine().getOut());
        return ExitCode.FINE;
    }

    private Weather dated(Weather weather, int number) {
        Flags.require("--year", number, Range.count(9998));
        if (weather.timeline() != null) {
            throw new InputException(weatherFile + " has its own time stamps, so leave --year out.");
        }
        Series airC = weather.airTemperatureC();
        double[] hours = airC.toArray();
        if (Year.isLeap(number) && hours.length == COMMON_YEAR_HOURS) {
            airC = Series.of(Arrays.copyOf(hours, HOURS_BEFORE_LEAP_DAY))
                    .followedBy(Arrays.copyOfRange(hours, HOURS_BEFORE_LEAP_DAY - 24, hours.length));
        } else if (!Year.isLeap(number) && hours.length == LEAP_YEAR_HOURS) {
            throw new InputException(weatherFile + " has the hours of a leap year, but " + number + " is none.");
        }
        Timeline timeline = new Timeline(
                LocalDate.of(number, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC), ZoneOffset.UTC.getRules(), false);
        return new Weather(airC, timeline, weather.notes());
    }

    private void describe(Weather weather, Map<String, Series> demands) {
        PrintWriter out = spec.commandLine().getOut();
        int hours = weather.airTemperatureC().hours();
        DemandFile.describe(demands).lines().forEach(out::println);
        out.println();
        weather.notes().forEach(note -> out.println("Note: " + note));
        if (weather.timeline() == null) {
            out.println("Note: The hours have no dates, and begin on a Monday at midnight. --year gives them dates.");
        }
        if (hours != COMMON_YEAR_HOURS && hours != LEAP_YEAR_HOURS) {
            out.println("Warning: The weather has " + hours + " hours, not a year. The totals are spread over them.");
        } else {
            demands.forEach((name, kw) -> {
                if (kw.sum() < FEWEST_FULL_LOAD_HOURS * kw.max()) {
                    out.println("Warning: " + name + " falls into very few hours, so its peak is likely too high. "
                            + "Check its limit and its base share.");
                }
            });
        }
    }
}
