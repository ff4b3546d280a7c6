package org.anergy.starter;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Documents;
import org.anergy.input.document.Section;
import org.anergy.input.series.SeriesReader;
import org.anergy.input.series.WeatherReader;
import org.anergy.input.table.Tables;
import org.anergy.network.Series;
import org.anergy.network.Timeline;
import org.anergy.physics.building.Building;
import org.anergy.physics.building.Building.Glazing;
import org.anergy.physics.building.Building.Pipes;
import org.anergy.physics.building.Building.Shell;
import org.anergy.physics.building.Building.Side;
import org.anergy.physics.building.Building.Thermostat;
import org.anergy.physics.building.Layer;
import org.anergy.physics.building.Outdoors;
import org.jspecify.annotations.Nullable;

/**
 * A building and its weather, from a JSON or YAML file.
 *
 * @param timeline null if the weather has no dates
 * @param remarks notes and warnings on the input, as lines for a terminal
 */
public record BuildingFile(
        Building building,
        List<Outdoors> weather,
        List<Path> weatherFiles,
        @Nullable Timeline timeline,
        List<String> remarks) {
    private static final String RADIANT = "radiantFloor";
    private static final Range AREA = Range.within(1, 1e6, "m2");
    private static final Range ROOM = Range.within(0, 40, "C");
    private static final Range HOUR =
            new Range("a whole hour from 0 to 24", value -> value >= 0 && value <= 24 && value == Math.rint(value));
    /** Hours without dates count from the start of a common year. */
    private static final LocalDateTime NEW_YEAR = LocalDateTime.of(2001, 1, 1, 0, 0);

    /**
     * Reads a file.
     *
     * @throws InputException with all the problems found, if there are any
     */
    public static BuildingFile read(Path file) {
        List<String> warnings = new ArrayList<>();
        Section root = Section.of(Documents.read(file, warnings::add));
        if (root.node().get("clusters") != null) {
            throw new InputException(file + ": this is a network, but a building file is needed here.");
        }
        Tables tables = new Tables(file);
        SeriesReader series = new SeriesReader(root, tables);
        WeatherReader weather = new WeatherReader(root, series);
        Series airC = weather.airC(root, "walls");
        WeatherReader.Sunlight light = weather.sunlight(root, "walls");
        Series diffuse = weather.diffuseWPerM2(root, "walls");
        Building building = building(root);
        root.finish();

        Timeline timeline = series.timeline();
        Series direct = Objects.requireNonNull(light).directNormalWPerM2();
        List<Outdoors> hours = IntStream.range(0, series.hours())
                .mapToObj(hour -> new Outdoors(
                        timeline == null
                                ? NEW_YEAR.plusHours((long) series.hoursSinceNewYear() + hour)
                                : timeline.at(hour).toLocalDateTime(),
                        airC.at(hour),
                        light.suns().get(hour),
                        direct.at(hour),
                        diffuse.at(hour)))
                .toList();
        warnings.addAll(root.warnings());
        List<String> remarks = new ArrayList<>();
        series.notes().forEach(note -> remarks.add("Note: " + note));
        warnings.forEach(warning -> remarks.add("Warning: " + warning));
        return new BuildingFile(building, hours, tables.files(), timeline, remarks);
    }

    private static Building building(Section root) {
        Section walls = root.section("walls");
        Section windows = root.sectionOrEmpty("windows");
        List<Layer> floor = layers(root.section("floor"));
        Pipes pipes = root.has(RADIANT) ? pipes(root.section(RADIANT), floor.size()) : null;
        Thermostat heating = thermostat(root, "heating", 1);
        Thermostat cooling = thermostat(root, "cooling", -1);
        if (heating != null
                && cooling != null
                && heating.roomC() + (heating.bandK() + cooling.bandK()) / 2 > cooling.roomC()
                && IntStream.range(0, 365 * 24)
                        .mapToObj(NEW_YEAR::plusHours)
                        .anyMatch(time -> heating.mayRun(time) && cooling.mayRun(time))) {
            root.report(
                    root.nodeAt("cooling"),
                    "cooling",
                    "would work against the heating. Raise its roomC, or give each its own days.");
        }
        return new Building(
                root.number("floorAreaM2", AREA),
                root.number("heightM", Range.between(1, 300, "m")),
                root.number("airChangesPerHour", Range.within(0, 50, ""), 0.5),
                root.number("gainsWPerM2", Range.within(0, 2000, "W/m2"), 0),
                list(walls, "sides", "side").stream().map(BuildingFile::side).toList(),
                shell(walls),
                shell(root.section("roof")),
                floor,
                new Glazing(
                        windows.number("uWPerM2K", Range.within(0.1, 7, "W/(m2 K)"), 2.8),
                        windows.number("solarGain", Range.FRACTION, 0.7)),
                pipes,
                heating,
                cooling);
    }

    private static List<Section> list(Section owner, String key, String kind) {
        owner.require(key, "a list with each " + kind);
        List<Section> items = owner.elements(key, kind);
        if (items.isEmpty()) {
            owner.refuse(key, "it needs at least one " + kind + ".");
        }
        return items;
    }

    private static Side side(Section keys) {
        Side side = new Side(
                keys.number("facingDeg", Range.within(0, 360, "degrees")),
                keys.number("areaM2", AREA),
                keys.number("windowsM2", Range.NOT_NEGATIVE, 0));
        if (side.windowsM2() > side.areaM2()) {
            keys.refuse("windowsM2", "it is a part of areaM2, which is " + Spelling.plain(side.areaM2()) + ".");
        }
        return side;
    }

    private static Shell shell(Section keys) {
        return new Shell(layers(keys), keys.number("absorptance", Range.FRACTION, 0.6));
    }

    private static List<Layer> layers(Section owner) {
        return list(owner, "layers", "layer").stream()
                .map(keys -> new Layer(
                        keys.number("thicknessM", Range.between(0.0001, 5, "m")),
                        keys.number("conductivityWPerMK", Range.within(0.001, 400, "W/(m K)")),
                        keys.number("heatCapacityMjPerM3K", Range.between(0.001, 5, "MJ/(m3 K)"))))
                .toList();
    }

    private static Pipes pipes(Section keys, int layers) {
        Pipes pipes = new Pipes(
                (int) keys.number("layersAbove", Range.count(Math.max(1, layers))),
                keys.number("spacingM", Range.between(0.01, 1, "m")),
                keys.number("outerDiameterM", Range.between(0.002, 0.05, "m")),
                keys.number("flowKgPerS", Range.within(0.001, 10_000, "kg/s")));
        if (pipes.spacingM() < pipes.outerDiameterM()) {
            keys.refuse("spacingM", "it is measured between the pipes' axes, and must exceed outerDiameterM.");
        }
        return pipes;
    }

    /** The sign is 1 for heating, and -1 for cooling. */
    private static @Nullable Thermostat thermostat(Section root, String key, double sign) {
        if (!root.has(key)) {
            return null;
        }
        Section keys = root.section(key);
        double roomC = keys.number("roomC", ROOM);
        boolean radiant = root.has(RADIANT);
        double supplyC = radiant ? keys.number("supplyC", Range.within(0, 90, "C")) : Double.NaN;
        if (!radiant) {
            List.of("supplyC", "bandK").forEach(own -> keys.refuse(own, "only a " + RADIANT + " has one."));
        } else if (sign * (supplyC - roomC) <= 0) {
            keys.refuse("supplyC", "it must be " + (sign > 0 ? "above" : "below") + " roomC.");
        }
        return new Thermostat(
                roomC,
                radiant ? keys.number("bandK", Range.within(0, 10, "K"), 1) : 0,
                supplyC,
                keys.number("maxKw", Range.POSITIVE, Double.POSITIVE_INFINITY),
                day(keys, "firstDay", MonthDay.of(1, 1)),
                day(keys, "lastDay", MonthDay.of(12, 31)),
                hours(keys));
    }

    private static MonthDay day(Section keys, String key, MonthDay fallback) {
        String text = keys.has(key) ? keys.text(key) : "";
        try {
            return text.isEmpty() ? fallback : MonthDay.parse("--" + text);
        } catch (DateTimeException e) {
            keys.refuse(key, "it must be a month and a day, such as \"05-15\" for 15 May.");
            return fallback;
        }
    }

    /** A span whose end is not after its start runs through midnight. */
    private static Set<Integer> hours(Section keys) {
        Set<Integer> hours = new TreeSet<>();
        if (!keys.has("hours")) {
            IntStream.range(0, 24).forEach(hours::add);
            return hours;
        }
        for (Section span : list(keys, "hours", "span")) {
            int from = (int) span.number("from", HOUR);
            int length = Math.floorMod((int) span.number("to", HOUR) - from - 1, 24) + 1;
            IntStream.range(from, from + length).forEach(hour -> hours.add(hour % 24));
        }
        return hours;
    }
}
