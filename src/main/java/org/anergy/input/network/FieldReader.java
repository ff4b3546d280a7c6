package org.anergy.input.network;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.Memo;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.document.TemperatureSpan;
import org.anergy.input.series.SeriesReader;
import org.anergy.input.series.WeatherReader;
import org.anergy.input.table.Table;
import org.anergy.input.table.Tables;
import org.anergy.network.Collector;
import org.anergy.network.Field;
import org.anergy.network.Fluid;
import org.anergy.network.FluidModel;
import org.anergy.network.Link;
import org.anergy.network.Series;
import org.anergy.physics.GFunction;
import org.anergy.physics.SeasonalWave;
import org.anergy.physics.ground.Borehole;
import org.jspecify.annotations.Nullable;

/** Reads geothermal fields, and leaves the costly g-functions until the whole file is known to be sound. */
final class FieldReader {
    private static final Map<String, FluidModel> FLUID_MODELS =
            Map.of("effectiveness", FluidModel.EFFECTIVENESS, "meanTemperature", FluidModel.MEAN_TEMPERATURE);

    /** Soils and rocks lie between 1 and 4 MJ/(m3 K); the limit catches a value in kJ or J. */
    static final Range HEAT_CAPACITY = Range.between(0.1, 100, "MJ/(m3 K)");

    /** Soils and rocks lie between 0.2 and 8 W/(m K); the limit catches a value in kW. */
    static final Range CONDUCTIVITY = Range.between(0.05, 100, "W/(m K)");

    /** A shorter hole is no line source, and none is drilled deeper. */
    private static final Range DEPTH = Range.between(2, 10_000, "m");

    /** Real boreholes lie between 0.03 and 0.4 m K/W; the limit catches a value per kW. */
    private static final Range RESISTANCE = Range.between(0.0001, 10, "m K/W");

    /** How far a g-function's table may step back, as rounding to two decimals can make it. */
    private static final double G_ROUNDING = 0.011;

    private static final List<String> BOREHOLE_KEYS = List.of(
            "boreholes",
            "columns",
            "spacingM",
            "coordinates",
            "depthM",
            "buriedDepthM",
            "radiusM",
            "resistanceMKPerW",
            BuildReader.KEY,
            "undisturbedC");

    /**
     * A field that lacks only its g-function.
     *
     * @param reach what one year's plan needs of it
     */
    record Draft(Reach reach, Function<GFunction, Field> completion) {}

    /** A response up to some hour, counted from the start of the field's history. */
    record Reach(GroundResponse response, double lastHour) {
        GFunction gFunction(Memo memo) {
            return memo.get(this, GFunction.class, () -> response.gFunction(lastHour));
        }
    }

    /** What differs between boreholes and a loop. */
    private record Buried(
            Link link, double lengthM, Collector collector, SeasonalWave undisturbed, GroundResponse response) {}

    private final Tables tables;
    private final SurfaceReader surfaces;
    private final BuildReader builds;
    private final Fluid fluid;
    private final SeriesReader series;
    private final double ruleHours;

    /** Takes the hours from the year's start for which the ground rule needs the ground's response. */
    FieldReader(Tables tables, SeriesReader series, WeatherReader weather, Fluid fluid, double ruleHours) {
        surfaces = new SurfaceReader(series, weather);
        builds = new BuildReader(fluid, series);
        this.fluid = fluid;
        this.tables = tables;
        this.series = series;
        this.ruleHours = ruleHours;
    }

    /** Computes the g-functions, so many hours further than one year needs: in parallel, and once for like fields. */
    static List<Field> complete(List<Draft> drafts, double extraHours, Memo memo) {
        Map<Reach, GFunction> functions = drafts.stream().map(Draft::reach).distinct().toList().parallelStream()
                .collect(Collectors.toMap(
                        Function.identity(),
                        reach -> new Reach(reach.response(), reach.lastHour() + extraHours).gFunction(memo)));
        return drafts.stream()
                .map(draft -> draft.completion().apply(Objects.requireNonNull(functions.get(draft.reach()))))
                .toList();
    }

    Draft read(Section field, Link link) {
        if (link.id().equals("hours")) {
            field.refuse("id", "g-functions.csv has a column of that name already. Rename the field.");
        }
        double conductivityWPerMK = field.number("conductivityWPerMK", CONDUCTIVITY);
        TemperatureSpan wall = TemperatureSpan.read(field, "minWallC", "maxWallC");
        FluidModel fluidModel = field.choice("fluidModel", FLUID_MODELS, FluidModel.EFFECTIVENESS);
        if (fluidModel == FluidModel.MEAN_TEMPERATURE && field.has(BuildReader.KEY)) {
            field.refuse("fluidModel", "with a build, the fluid is followed down and up the borehole. Remove it.");
        }
        Series historyKw = series.history(field);
        double lastHour = historyKw.hours() + ruleHours;
        GroundResponse given = field.has("gFunction")
                ? new GroundResponse.Given(field.text("gFunction"), table(field, lastHour))
                : null;
        Buried buried = field.has(LoopLayout.KEY)
                ? loop(field, link, conductivityWPerMK, wall, given)
                : boreholes(field, link, conductivityWPerMK, wall, given);
        return new Draft(
                new Reach(buried.response(), lastHour),
                gFunction -> new Field(
                        buried.link(),
                        buried.lengthM(),
                        buried.collector(),
                        conductivityWPerMK,
                        buried.undisturbed(),
                        wall.minC(),
                        wall.maxC(),
                        fluidModel,
                        gFunction,
                        historyKw));
    }

    private Buried boreholes(
            Section field, Link link, double conductivityWPerMK, TemperatureSpan wall, @Nullable GroundResponse given) {
        field.refuse(SurfaceReader.KEY, "boreholes lie below the seasons. It belongs to a field with a loop.");
        double depthM = field.number("depthM", DEPTH);

        double undisturbedC = field.number("undisturbedC", Range.CELSIUS);
        if (undisturbedC < wall.minC() || undisturbedC > wall.maxC()) {
            field.refuse("undisturbedC", "it must lie between minWallC and maxWallC, for the wall starts there.");
        }
        List<Borehole> boreholes = given == null ? BoreholeLayout.read(field, depthM) : List.of();
        int count = given == null ? boreholes.size() : (int) countBesideTable(field);
        GroundResponse response = given == null
                ? new GroundResponse.Geometry(boreholes, diffusivityM2PerS(field, conductivityWPerMK))
                : given;
        BuildReader.Built built = field.has(BuildReader.KEY)
                ? builds.read(field, link, count, depthM, conductivityWPerMK)
                : new BuildReader.Built(link, new Collector.Boreholes(field.number("resistanceMKPerW", RESISTANCE)));
        return new Buried(
                built.link(), count * depthM, built.collector(), SeasonalWave.constant(undisturbedC), response);
    }

    private Buried loop(
            Section field, Link link, double conductivityWPerMK, TemperatureSpan wall, @Nullable GroundResponse given) {
        for (String key : BOREHOLE_KEYS) {
            field.refuse(key, "that is a key of boreholes, and this field is a loop. " + placeInALoop(key));
        }
        LoopLayout layout = LoopLayout.read(field, link, fluid);
        double diffusivityM2PerS = diffusivityM2PerS(field, conductivityWPerMK);
        SeasonalWave soil = surfaces.read(field).atDepth(layout.trenches().depthM(), diffusivityM2PerS);
        DoubleSummaryStatistics soilC =
                IntStream.range(0, series.hours()).mapToDouble(soil::inHour).summaryStatistics();
        String seasons =
                "the soil at the loop's depth %s to %.2f C by itself. Widen the limit, or lay the loop deeper.";
        if (soilC.getMin() < wall.minC()) {
            field.refuse("minWallC", String.format(Locale.ROOT, seasons, "cools", soilC.getMin()));
        }
        if (soilC.getMax() > wall.maxC()) {
            field.refuse("maxWallC", String.format(Locale.ROOT, seasons, "warms", soilC.getMax()));
        }
        GroundResponse response =
                given != null ? given : new GroundResponse.Shallow(layout.trenches(), diffusivityM2PerS);
        return new Buried(layout.link(), layout.lengthM(), layout.collector(), soil, response);
    }

    private static String placeInALoop(String key) {
        return switch (key) {
            case "depthM", "spacingM" -> "Its own " + key + " goes inside loop.";
            case "undisturbedC" -> "Its soil follows surface, or else the air.";
            default -> "Remove it, or set it to null if it is inherited.";
        };
    }

    private static double diffusivityM2PerS(Section field, double conductivityWPerMK) {
        return conductivityWPerMK / (field.number("heatCapacityMjPerM3K", HEAT_CAPACITY) * 1e6);
    }

    /** A table makes the geometry needless, but a file may keep it. */
    private static double countBesideTable(Section field) {
        for (String key : List.of("columns", "spacingM", "buriedDepthM", "radiusM", "heatCapacityMjPerM3K")) {
            field.number(key, Range.NOT_NEGATIVE, 0);
        }
        int listed = field.length("coordinates");
        if (!(field.find("coordinates") instanceof Node.Sequence list
                && list.items().stream().allMatch(FieldReader::isPair))) {
            field.refuse("coordinates", "it must list [x, y] for each borehole.");
        }
        return listed > 0
                ? field.number("boreholes", BoreholeLayout.COUNT, listed)
                : field.number("boreholes", BoreholeLayout.COUNT);
    }

    private static boolean isPair(Node place) {
        return place instanceof Node.Sequence pair
                && pair.items().size() == 2
                && pair.items().stream().allMatch(Node.Numeral.class::isInstance);
    }

    private GFunction table(Section field, double lastHour) {
        String file = field.text("gFunction");
        try {
            if (!file.isEmpty()) {
                return gFunction(tables.get(file), lastHour);
            }
        } catch (InputException e) {
            Node key = Objects.requireNonNull(field.find("gFunction"));
            field.report(key, "gFunction", "cannot be read from " + e.getMessage());
        }
        return new GFunction(new double[] {1}, new double[] {Double.NaN});
    }

    private GFunction gFunction(Table table, double lastHour) {
        double[] hours = table.numbers("hours");
        double[] g = table.numbers("g");
        for (int row = 0; row < hours.length; row++) {
            if (hours[row] <= (row == 0 ? 0 : hours[row - 1])) {
                throw table.refusal(row, "hours", "the hours must be above 0 and rise from line to line.");
            }
            if (row > 0 && g[row] < g[row - 1] - G_ROUNDING) {
                throw table.refusal(row, "g", "a g-function does not fall with time.");
            }
        }
        if (hours[hours.length - 1] < lastHour) {
            throw table.refusal(
                    hours.length - 1,
                    "hours",
                    "the table must reach the ground rule's last hour, " + Spelling.plain(lastHour)
                            + (lastHour > ruleHours ? ", counted from the start of the history" : "")
                            + ". Extend it, or shorten the rule.");
        }
        return new GFunction(hours, g);
    }
}
