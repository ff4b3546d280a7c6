package org.anergy.starter.draft;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.anergy.input.Range;
import org.anergy.network.Series;
import org.anergy.physics.Antifreeze;
import org.anergy.starter.map.Attribute;
import org.anergy.starter.map.Attributes;
import org.anergy.starter.map.Feature;
import org.anergy.starter.map.Remarks;

/** What holds for the whole district: the ground, the fluid and its limits, and how the pipes are laid. */
final class DesignBasis {
    static final Range CONDUCTIVITY = Range.within(0.3, 10, "W/(m K)");
    static final Range GROUND = Range.within(0, 40, "C");

    /** The ground at a borehole's depth is about this much warmer than the year's air. */
    private static final double GROUND_ABOVE_AIR_K = 2;

    /** The fluid may pass the walls' limits by this much. */
    private static final double FLUID_MARGIN_K = 5;

    /** The walls' limits leave at least this on each side of the undisturbed ground. */
    private static final double LEAST_SWING_K = 2;

    /** The walls may get this much colder and warmer than the ground, and at least to the next two. */
    private static final double COLD_SWING_K = 7;

    private static final double WARM_SWING_K = 12;
    private static final double USUAL_MIN_WALL_C = 1;
    private static final double USUAL_MAX_WALL_C = 30;

    private static final Range PER_CENT = Range.within(0, 60, "%");

    private static final Map<String, Antifreeze> FLUIDS = Map.of(
            "water", Antifreeze.PROPYLENE_GLYCOL,
            "propyleneGlycol", Antifreeze.PROPYLENE_GLYCOL,
            "ethyleneGlycol", Antifreeze.ETHYLENE_GLYCOL,
            "ethanol", Antifreeze.ETHANOL);

    final Stated conductivityWPerMK;
    final Stated heatCapacityMjPerM3K;
    final Stated undisturbedC;
    final Stated years;
    final Stated radiusM;
    final Stated buriedDepthM;
    final Stated minWallC;
    final Stated maxWallC;
    final String fluidName;
    final Stated massFraction;
    final double minC;
    final double maxC;
    final Antifreeze.Properties fluid;
    final PipeLaying laying;

    DesignBasis(SystemParameters system, List<Feature> fields, Series airC, Remarks remarks) {
        SystemParameters ghe = system.groundExchangers();
        SystemParameters soil = system.district().at("soil").or(ghe.at("soil"));
        String usual = "usual values for the ground. A thermal response test gives the site's.";
        BiFunction<String, Stated, Stated> ground = (key, figure) -> listed(figure, key, usual, remarks);
        BiFunction<String, Stated, Stated> holes =
                (key, figure) -> listed(figure, key, "usual limits and sizes for boreholes.", remarks);
        conductivityWPerMK = ground.apply(
                "conductivityWPerMK", Stated.or(soil.at("conductivity").number(CONDUCTIVITY), 2.2));
        OptionalDouble capacity = soil.at("rho_cp").number(Range.within(5e5, 5e6, "J/(m3 K)"), 1e-6);
        heatCapacityMjPerM3K = ground.apply("heatCapacityMjPerM3K", Stated.or(capacity, 2.2));
        double fromAirC = Math.max(5, Math.rint(airC.sum() / airC.hours() + GROUND_ABOVE_AIR_K));
        undisturbedC = ground.apply(
                "undisturbedC", Stated.or(soil.at("undisturbed_temp").number(GROUND), fromAirC));
        OptionalDouble life = ghe.at("simulation", "num_months").number(Range.within(12, 2400, "months"), 1.0 / 12);
        years = holes.apply(
                "groundRule.years", Stated.or(life.stream().map(Math::rint).findAny(), 25));
        OptionalDouble radius = ghe.at("borehole", "diameter").number(Range.within(0.06, 0.5, "m"), 0.5);
        radiusM = holes.apply("radiusM", Stated.or(radius, 0.075));
        OptionalDouble buried = ghe.at("borehole", "buried_depth").number(Range.within(0, 20, "m"));
        buriedDepthM = holes.apply("buriedDepthM", Stated.or(buried, 2));

        DoubleSummaryStatistics groundC = groundTemperaturesC(fields, undisturbedC.value());
        Optional<String> named = fluidName(ghe.at("fluid", "fluid_name").text(), remarks);
        fluidName = named.orElse("propyleneGlycol");
        massFraction = fluidName.equals("water")
                ? new Stated(0, true)
                : concentration(
                        named.isEmpty()
                                ? OptionalDouble.empty()
                                : ghe.at("fluid", "concentration_percent").number(PER_CENT, 0.01),
                        fluidName,
                        groundC.getMin(),
                        remarks);
        Antifreeze antifreeze = Objects.requireNonNull(FLUIDS.get(fluidName));
        double coldestC = Math.rint(antifreeze.freezingC(massFraction.value())) + 1;
        double lowestC = Math.min(
                groundC.getMin() - LEAST_SWING_K,
                Math.max(coldestC + 3, Math.min(USUAL_MIN_WALL_C, groundC.getMin() - COLD_SWING_K)));
        Range below = Range.within(Math.min(coldestC, lowestC), groundC.getMin() - LEAST_SWING_K, "C");
        minWallC = holes.apply("minWallC", Stated.or(ghe.at("design", "min_eft").number(below), lowestC));
        double highestC = Math.max(USUAL_MAX_WALL_C, groundC.getMax() + WARM_SWING_K);
        Range above = Range.within(groundC.getMax() + LEAST_SWING_K, 60, "C");
        maxWallC = holes.apply("maxWallC", Stated.or(ghe.at("design", "max_eft").number(above), highestC));
        minC = Math.max(coldestC, minWallC.value() - FLUID_MARGIN_K);
        maxC = maxWallC.value() + FLUID_MARGIN_K;
        remarks.assume("The fluid keeps between " + Stated.shown(minC) + " and " + Stated.shown(maxC) + " C.");
        fluid = antifreeze.at(massFraction.value(), Math.min(antifreeze.warmestC(), (minC + maxC) / 2));

        laying = new PipeLaying(system, remarks);
    }

    /** Lists a figure among the assumptions, unless it was given. */
    static Stated listed(Stated figure, String key, String sentence, Remarks remarks) {
        if (!figure.given()) {
            remarks.assume(sentence, key + " " + figure);
        }
        return figure;
    }

    private static DoubleSummaryStatistics groundTemperaturesC(List<Feature> fields, double usualC) {
        DoubleSummaryStatistics all = fields.stream()
                .flatMapToDouble(field -> field.attributes().number(Attribute.GROUND_C, GROUND).stream())
                .summaryStatistics();
        all.accept(usualC);
        return all;
    }

    /** Walls that may freeze take a stronger solution. */
    private static Stated concentration(OptionalDouble given, String name, double groundC, Remarks remarks) {
        Stated fraction = Stated.or(given, groundC < COLD_SWING_K ? 0.35 : 0.25);
        if (!fraction.given()) {
            remarks.assume("The fluid is " + name + ", " + Stated.shown(100 * fraction.value()) + "% by mass.");
        }
        return fraction;
    }

    private static Optional<String> fluidName(String text, Remarks remarks) {
        String key = Attributes.key(text).replace("ethylalcohol", "ethanol");
        Optional<String> name = FLUIDS.keySet().stream()
                .filter(known -> Attributes.key(known).equals(key))
                .findAny();
        if (name.isEmpty() && !text.isEmpty()) {
            remarks.warn("The fluid \"" + text + "\" of the system parameters is not known, and was not used.");
        }
        return name;
    }
}
