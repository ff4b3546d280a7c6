package org.anergy.starter.draft;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.anergy.input.Range;
import org.anergy.network.Series;
import org.anergy.starter.DemandProfile;
import org.anergy.starter.StarterProject;
import org.anergy.starter.map.Attribute;
import org.anergy.starter.map.Attributes;
import org.anergy.starter.map.BuildingUse;
import org.anergy.starter.map.Feature;
import org.anergy.starter.map.Remarks;
import org.apache.commons.math3.stat.StatUtils;

/** The hourly demands of the buildings: their own loads, or else a profile for their yearly totals or their floors. */
final class DemandEstimates {
    private static final double SQUARE_METRES_PER_SQUARE_FOOT = 0.3048 * 0.3048;

    /** For a building of which the map gives no more than a point. */
    private static final double HOUSE_M2 = 150;

    private static final double USUAL_STOREYS = 2;

    /** Cooling grows more slowly than its degree hours, since the sun and the people inside stay much the same. */
    private static final double MOST_COOLING_FACTOR = 8;

    /** Even a passive house needs more in a year. */
    private static final double LEAST_MWH = 0.5;

    private static final Range AREA = Range.between(1, 1e8, "of area");

    private final DraftYear year;
    private final Remarks remarks;
    private final Map<String, Series> columns = new LinkedHashMap<>();
    private final double heatingFactor;
    private final double coolingFactor;

    /**
     * One demand: a column of the draft's file, times a scale.
     *
     * @param origin where it is from, for the comment beside it
     */
    record Load(String column, Series unscaledKw, double scale, String origin) {
        double kw(int hour) {
            return scale * unscaledKw.at(hour);
        }
    }

    DemandEstimates(DraftYear year, Remarks remarks) {
        this.year = year;
        this.remarks = remarks;
        Series usualC = StarterProject.weather(year.airC().hours(), StarterProject.MEAN_C, StarterProject.SEASON_K);
        DoubleUnaryOperator below = airC -> DemandProfile.DEFAULT_HEATING_LIMIT_C - airC;
        DoubleUnaryOperator above = airC -> airC - DemandProfile.DEFAULT_COOLING_LIMIT_C;
        heatingFactor = degreeHours(year.airC(), below) / degreeHours(usualC, below);
        coolingFactor = Math.min(MOST_COOLING_FACTOR, degreeHours(year.airC(), above) / degreeHours(usualC, above));
    }

    /** The columns that the demands so far have named. */
    Map<String, Series> columns() {
        return columns;
    }

    /** A building's demands that are not 0. Only what it has no column for is taken from a total. */
    Map<Need, Load> of(Feature building, String id, Map<Need, LoadFiles.LoadColumn> files) {
        Map<Need, Load> loads = new EnumMap<>(Need.class);
        Map<Need, Double> totalsMwh = new EnumMap<>(Need.class);
        for (Need need : Need.values()) {
            LoadFiles.LoadColumn file = files.get(need);
            if (file == null) {
                need.totalMwh(building, remarks).ifPresent(mwh -> totalsMwh.put(need, mwh));
            } else if (!year.kw(file).isZero()) {
                String column = id + "_" + need.word() + "_kw";
                columns.put(column, year.kw(file));
                loads.put(
                        need,
                        new Load(column, year.kw(file), 1, "from " + file.file().getFileName()));
            }
        }
        if (files.isEmpty() && totalsMwh.values().stream().allMatch(mwh -> mwh == 0)) {
            if (!totalsMwh.isEmpty()) {
                remarks.warn("its yearly totals are 0, which is taken as not known.", building.label());
            }
            return byArea(building);
        }
        totalsMwh.values().removeIf(mwh -> mwh == 0);
        if (files.isEmpty() && Collections.max(totalsMwh.values()) < LEAST_MWH) {
            remarks.warn(
                    "its yearly demand is under " + Math.round(1000 * LEAST_MWH) + " kWh. Is it in MWh?",
                    building.label());
        }
        boolean withHotWater = !totalsMwh.containsKey(Need.HOT_WATER) && !files.containsKey(Need.HOT_WATER);
        totalsMwh.forEach((need, mwh) -> {
            BuildingUse use = use(building);
            remarks.assume(
                    "the yearly totals are spread over the hours as anergy profiles does. A service"
                            + " without a total has no demand.",
                    building.label());
            if (need == Need.HEATING && withHotWater) {
                remarks.assume("Where hot water has no total, it is "
                        + Math.round(100 * DemandProfile.DEFAULT_HEATING_BASE_SHARE) + "% of the heating.");
            }
            loads.put(need, profile(use, need, withHotWater, mwh, "the map's total; its hours are assumed"));
        });
        return loads;
    }

    private Map<Need, Load> byArea(Feature building) {
        BuildingUse use = use(building);
        double areaM2 = floorAreaM2(building);
        double base = use.coolingBaseShare();
        Map<Need, Long> kwhPerM2 = new EnumMap<>(Map.of(
                Need.HEATING, Math.round(use.heatingKwhPerM2() * heatingFactor),
                Need.HOT_WATER, Math.round(use.hotWaterKwhPerM2()),
                Need.COOLING, Math.round(use.coolingKwhPerM2() * (base + (1 - base) * coolingFactor))));
        remarks.assume(
                "as " + use.word().replace('_', ' ') + " in this weather, a m2 of floor needs "
                        + kwhPerM2.get(Need.HEATING) + " kWh of heating a year, " + kwhPerM2.get(Need.HOT_WATER)
                        + " of hot water and " + kwhPerM2.get(Need.COOLING) + " of cooling.",
                building.label());
        kwhPerM2.values().removeIf(kwh -> kwh == 0);
        Map<Need, Load> loads = new EnumMap<>(Need.class);
        kwhPerM2.forEach((need, kwh) -> loads.put(
                need,
                profile(
                        use,
                        need,
                        false,
                        Math.rint(areaM2) * kwh / 1000,
                        "assumed: " + Math.round(areaM2) + " m2 at " + kwh + " kWh/m2")));
        return loads;
    }

    private BuildingUse use(Feature building) {
        Attributes attributes = building.attributes();
        Optional<BuildingUse> stated = Stream.of(Attribute.USE, Attribute.KIND)
                .flatMap(attribute -> attributes.text(attribute).flatMap(BuildingUse::named).stream())
                .findFirst();
        if (stated.isPresent()) {
            return stated.get();
        }
        BuildingUse use =
                attributes.text(Attribute.NAME).flatMap(BuildingUse::named).orElse(BuildingUse.RESIDENTIAL);
        remarks.assume(
                attributes
                                .text(Attribute.USE)
                                .map(text -> "the use \"" + text + "\" is not known")
                                .orElse("no use is given")
                        + ", so it is taken as " + use.word().replace('_', ' ') + ".",
                building.label());
        return use;
    }

    private double floorAreaM2(Feature building) {
        Attributes attributes = building.attributes();
        double outlineM2 = building.geometry().getArea();
        double unitM2 = unitM2(building, attributes.number(Attribute.FOOTPRINT, AREA));
        OptionalDouble given = DoubleStream.concat(
                        attributes.number(Attribute.FLOOR_AREA, AREA).stream().map(area -> area * unitM2),
                        attributes.number(Attribute.FLOOR_AREA_FT2, AREA).stream()
                                .map(area -> area * SQUARE_METRES_PER_SQUARE_FOOT))
                .findFirst();
        if (given.isPresent()) {
            return given.getAsDouble();
        }
        double footprintM2 = outlineM2 >= 1
                ? outlineM2
                : unitM2 * attributes.number(Attribute.FOOTPRINT, AREA).orElse(0);
        if (footprintM2 == 0) {
            OptionalDouble area = attributes.number(Attribute.AREA, AREA);
            remarks.assume(
                    area.isPresent()
                            ? "its area is taken as that of all its floors, in m2."
                            : "nothing gives its size, so it has " + Stated.shown(HOUSE_M2) + " m2 of floor.",
                    building.label());
            return area.orElse(HOUSE_M2);
        }
        Stated storeys = Stated.or(attributes.number(Attribute.STOREYS, Range.within(1, 200, "")), USUAL_STOREYS);
        remarks.assume(
                "its floor area is its outline times " + (storeys.given() ? "its" : storeys) + " storeys.",
                building.label());
        return footprintM2 * storeys.value();
    }

    /** URBANopt's areas are in square feet. Where a footprint is both drawn and stated, their ratio shows the unit. */
    private double unitM2(Feature building, OptionalDouble footprint) {
        double ratio = building.geometry().getArea() / footprint.orElse(Double.NaN);
        boolean feet = Math.abs(ratio / SQUARE_METRES_PER_SQUARE_FOOT - 1) < 0.2
                || (building.urbanOpt() && !(Math.abs(ratio - 1) < 0.2));
        if (feet) {
            remarks.note("The map's areas are read as square feet, as URBANopt writes them.");
        }
        return feet ? SQUARE_METRES_PER_SQUARE_FOOT : 1;
    }

    /** Buildings of one use share a column, which adds up to 1 MWh. */
    private Load profile(BuildingUse use, Need need, boolean withHotWater, double mwh, String origin) {
        boolean both = need == Need.HEATING && withHotWater;
        String column = "typical_" + use.word() + "_" + (both ? "heat" : need.word()) + "_kw";
        Series shape = columns.computeIfAbsent(column, absent -> {
            DemandProfile profile =
                    new DemandProfile(year.airC(), year.timeline(), use.pattern(), DemandProfile.DEFAULT_INERTIA_HOURS);
            // In the tropics or the far north, the usual limits would leave hardly an hour.
            double[] airC = year.airC().toArray();
            double heatingLimitC = Math.max(DemandProfile.DEFAULT_HEATING_LIMIT_C, StatUtils.percentile(airC, 30));
            double coolingLimitC = Math.min(DemandProfile.DEFAULT_COOLING_LIMIT_C, StatUtils.percentile(airC, 70));
            return switch (need) {
                case HOT_WATER -> profile.heatingKw(1000, heatingLimitC, 1);
                case HEATING ->
                    profile.heatingKw(1000, heatingLimitC, both ? DemandProfile.DEFAULT_HEATING_BASE_SHARE : 0);
                case COOLING -> profile.coolingKw(1000, coolingLimitC, use.coolingBaseShare());
            };
        });
        return new Load(column, shape, mwh, origin);
    }

    private static double degreeHours(Series airC, DoubleUnaryOperator beyondK) {
        return Arrays.stream(airC.toArray())
                .map(beyondK)
                .filter(kelvin -> kelvin > 0)
                .sum();
    }
}
