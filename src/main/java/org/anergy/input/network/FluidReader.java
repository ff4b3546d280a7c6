package org.anergy.input.network;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.document.TemperatureSpan;
import org.anergy.input.series.SeriesReader;
import org.anergy.network.Fluid;
import org.anergy.physics.Antifreeze;
import org.anergy.physics.Water;

/** Reads the network's fluid: by its name and concentration, or by its properties. */
final class FluidReader {
    /**
     * Water at 13 C, near the temperature of the ground, in round figures. It has no specific heat: that must be given.
     */
    private static final Antifreeze.Properties UNNAMED =
            new Antifreeze.Properties(1000, Double.NaN, Fluid.WATER_W_PER_M_K, 0.0012);

    /** For a network of lone buildings, in which nothing flows. */
    static final Fluid UNUSED = new Fluid(Water.KJ_PER_KG_K, UNNAMED.densityKgPerM3(), UNNAMED.viscosityPaS(), 5, 25);

    private static final Antifreeze.Properties UNKNOWN =
            new Antifreeze.Properties(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** Liquids lie between 1 and 4.3 kJ/(kg K); the limit catches a value in J. */
    private static final Range SPECIFIC_HEAT = Range.between(0.1, 100, "kJ/(kg K)");

    /** Hot water has 0.0003 Pa s and cold brine 0.03; the limit catches a value in mPa s. */
    private static final Range VISCOSITY = Range.between(0.00001, 0.2, "Pa s");

    /** Oils have 0.1 W/(m K) and water 0.6. */
    private static final Range CONDUCTIVITY = Range.between(0.05, 1, "W/(m K)");

    private static final Range CONCENTRATION = Range.fractionFromZeroTo(Antifreeze.MOST_MASS_FRACTION);

    private static final String NAME = "name";
    private static final String BY_MASS = "massFraction";
    private static final String BY_VOLUME = "volumeFraction";
    private static final String AT = "propertiesAtC";
    private static final String SPECIFIC_HEAT_KEY = "specificHeatKjPerKgK";
    private static final String WATER = "water";

    /** Water is a glycol's solution with no glycol in it. */
    private static final Map<String, Antifreeze> NAMES = Map.of(
            WATER,
            Antifreeze.PROPYLENE_GLYCOL,
            "propyleneGlycol",
            Antifreeze.PROPYLENE_GLYCOL,
            "ethyleneGlycol",
            Antifreeze.ETHYLENE_GLYCOL,
            "ethanol",
            Antifreeze.ETHANOL);

    private FluidReader() {}

    /** A property that is given outranks that of the name. */
    static Fluid read(Section fluid, SeriesReader series) {
        TemperatureSpan span = TemperatureSpan.read(fluid, "minC", "maxC");
        boolean named = fluid.has(NAME);
        if (!named) {
            List.of(BY_MASS, BY_VOLUME, AT)
                    .forEach(key -> fluid.refuse(key, "the fluid has no name, such as propyleneGlycol."));
        }
        Antifreeze.Properties usual = named ? named(fluid, span) : UNNAMED;
        Fluid read = new Fluid(
                named
                        ? fluid.number(SPECIFIC_HEAT_KEY, SPECIFIC_HEAT, usual.specificHeatKjPerKgK())
                        : fluid.number(SPECIFIC_HEAT_KEY, SPECIFIC_HEAT),
                fluid.number("densityKgPerM3", Range.POSITIVE, usual.densityKgPerM3()),
                fluid.number("viscosityPaS", VISCOSITY, usual.viscosityPaS()),
                fluid.number("conductivityWPerMK", CONDUCTIVITY, usual.conductivityWPerMK()),
                span.minC(),
                span.maxC());
        if (named) {
            series.note(String.format(
                    Locale.ROOT,
                    "The fluid has %.3f kJ/(kg K), %.0f kg/m3, %.5f Pa s and %.3f W/(m K) in all hours.",
                    read.specificHeatKjPerKgK(),
                    read.densityKgPerM3(),
                    read.viscosityPaS(),
                    read.conductivityWPerMK()));
        }
        return read;
    }

    private static Antifreeze.Properties named(Section fluid, TemperatureSpan span) {
        String name = fluid.find(NAME) instanceof Node.Text text ? text.value() : "";
        Antifreeze antifreeze = fluid.choice(NAME, NAMES, Antifreeze.PROPYLENE_GLYCOL);
        if (!NAMES.containsKey(name)) {
            List.of(BY_MASS, BY_VOLUME, AT).forEach(fluid::find);
            return UNKNOWN;
        }
        double massFraction = name.equals(WATER) ? none(fluid) : massFraction(fluid, antifreeze);
        // To the hundredth, as the message shows it, so that the figure shown is one that passes.
        double freezingC = Math.rint(100 * antifreeze.freezingC(massFraction)) / 100 + 0.0;
        if (span.minC() < freezingC) {
            fluid.refuse(
                    "minC",
                    "the fluid freezes at " + Spelling.plain(freezingC) + " C. Raise minC"
                            + (name.equals(WATER)
                                    ? ", or name an antifreeze such as propyleneGlycol."
                                    : remedy(antifreeze, span.minC())));
        }
        double atC = fluid.number(AT, Range.CELSIUS, Math.min(antifreeze.warmestC(), (span.minC() + span.maxC()) / 2));
        if (atC < freezingC || atC > antifreeze.warmestC()) {
            fluid.refuse(
                    AT,
                    "this fluid's properties are known from its freezing point, " + Spelling.plain(freezingC)
                            + " C, to " + Spelling.plain(antifreeze.warmestC()) + " C.");
        }
        return antifreeze.at(massFraction, atC);
    }

    private static double none(Section fluid) {
        for (String key : List.of(BY_MASS, BY_VOLUME)) {
            if (fluid.number(key, Range.ANY, 0) != 0) {
                fluid.refuse(key, "water has no antifreeze. Name one, or remove this key.");
            }
        }
        return 0;
    }

    private static double massFraction(Section fluid, Antifreeze antifreeze) {
        if (!fluid.has(BY_VOLUME)) {
            return fluid.number(BY_MASS, CONCENTRATION);
        }
        fluid.refuse(BY_MASS, BY_VOLUME + " gives the concentration too. Keep one.");
        double massFraction = antifreeze.massFraction(fluid.number(BY_VOLUME, Range.FRACTION));
        if (massFraction > Antifreeze.MOST_MASS_FRACTION) {
            fluid.refuse(
                    BY_VOLUME, "that is more than " + Antifreeze.MOST_MASS_FRACTION + " by mass, where the data end.");
            return Double.NaN;
        }
        return massFraction;
    }

    /** The weakest solution that would do, in whole per cent. */
    private static String remedy(Antifreeze antifreeze, double minC) {
        return IntStream.rangeClosed(1, (int) Math.round(100 * Antifreeze.MOST_MASS_FRACTION))
                .mapToDouble(percent -> percent / 100.0)
                .filter(fraction -> antifreeze.freezingC(fraction) <= minC)
                .mapToObj(fraction -> ", or give a " + BY_MASS + " of at least " + fraction + ".")
                .findFirst()
                .orElse(".");
    }
}
