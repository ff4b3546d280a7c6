package org.anergy.cli;

import static org.anergy.cli.Flags.require;

import java.util.LinkedHashMap;
import java.util.Map;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.input.series.Weather;
import org.anergy.network.Series;
import org.anergy.starter.DemandProfile;
import org.anergy.starter.UsePattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe a building by its yearly totals. */
final class BuildingFlags {
    static final String HEATING = "heating_kw";
    static final String COOLING = "cooling_kw";

    /** More than any city takes, and few enough to be counted exactly in watt hours. */
    private static final double MOST_KWH = 1e12;

    @Option(names = "--heating-kwh", paramLabel = "KWH", description = "The year's heat, hot water included.")
    private @Nullable Double heatingKwh;

    @Option(names = "--cooling-kwh", paramLabel = "KWH", description = "The year's cooling.")
    private @Nullable Double coolingKwh;

    @Option(
            names = "--use",
            paramLabel = "residential|office|constant",
            description = "When the building is in use. Default: residential.")
    private UsePattern use = UsePattern.RESIDENTIAL;

    @Option(
            names = "--heating-limit-c",
            paramLabel = "C",
            description = "It is heated below this. Default: ${DEFAULT-VALUE}.")
    private double heatingLimitC = DemandProfile.DEFAULT_HEATING_LIMIT_C;

    @Option(
            names = "--cooling-limit-c",
            paramLabel = "C",
            description = "It is cooled above this. Default: ${DEFAULT-VALUE}.")
    private double coolingLimitC = DemandProfile.DEFAULT_COOLING_LIMIT_C;

    @Option(
            names = "--heating-base-share",
            paramLabel = "F",
            description = "The part that ignores the weather, such as hot water. Default: ${DEFAULT-VALUE}.")
    private double heatingBaseShare = DemandProfile.DEFAULT_HEATING_BASE_SHARE;

    @Option(
            names = "--cooling-base-share",
            paramLabel = "F",
            description = "The same for cooling, such as for servers. Default: ${DEFAULT-VALUE}.")
    private double coolingBaseShare = DemandProfile.DEFAULT_COOLING_BASE_SHARE;

    @Option(
            names = "--inertia-hours",
            paramLabel = "H",
            description = "The time constant of the building's mass. Default: ${DEFAULT-VALUE}.")
    private double inertiaHours = DemandProfile.DEFAULT_INERTIA_HOURS;

    /** The demands that have a total, by their column's name. */
    Map<String, Series> demandsKw(Weather weather) {
        if (heatingKwh == null && coolingKwh == null) {
            throw new InputException("Give the year's total with --heating-kwh, --cooling-kwh or both.");
        }
        require("--heating-limit-c", heatingLimitC, Range.CELSIUS);
        require("--cooling-limit-c", coolingLimitC, Range.CELSIUS);
        requireShare("--heating-base-share", heatingBaseShare);
        requireShare("--cooling-base-share", coolingBaseShare);
        require("--inertia-hours", inertiaHours, Range.NOT_NEGATIVE);
        DemandProfile profile = new DemandProfile(weather.airTemperatureC(), weather.timeline(), use, inertiaHours);
        Map<String, Series> demands = new LinkedHashMap<>();
        if (heatingKwh != null) {
            requireTotal("--heating-kwh", heatingKwh);
            demands.put(HEATING, profile.heatingKw(heatingKwh, heatingLimitC, heatingBaseShare));
        }
        if (coolingKwh != null) {
            requireTotal("--cooling-kwh", coolingKwh);
            demands.put(COOLING, profile.coolingKw(coolingKwh, coolingLimitC, coolingBaseShare));
        }
        return demands;
    }

    private static void requireShare(String flag, double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new InputException(flag + " is " + share + ", but it must be a fraction from 0 to 1.");
        }
    }

    private static void requireTotal(String flag, double kwh) {
        require(flag, kwh, Range.NOT_NEGATIVE);
        if (kwh > MOST_KWH) {
            throw new InputException(flag + " is more than a thousand terawatt hours. Is it in kWh?");
        }
    }
}
