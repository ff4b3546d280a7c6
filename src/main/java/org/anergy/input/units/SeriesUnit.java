package org.anergy.input.units;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit in which a file may give a series: the network's value is {@code factor * value + offset}.
 *
 * @param energy whether a value is the energy of its row, which must also be divided by the row's length in hours
 */
public record SeriesUnit(String name, double factor, double offset, boolean energy) {
    /** What a series measures. Its first unit is the network's. */
    public enum Measure {
        POWER(List.of(
                rate("kW", 1),
                rate("W", 1e-3),
                rate("MW", 1e3),
                energy("Wh", 1e-3),
                energy("kWh", 1),
                energy("MWh", 1e3),
                energy("GWh", 1e6),
                energy("J", 1 / 3.6e6),
                energy("kJ", 1 / 3.6e3),
                energy("MJ", 1 / 3.6),
                energy("GJ", 1e3 / 3.6),
                rate("kJ/h", 1 / 3.6e3),
                rate("Btu/h", KWH_PER_BTU),
                rate("kBtu/h", 1e3 * KWH_PER_BTU),
                energy("Btu", KWH_PER_BTU),
                energy("kBtu", 1e3 * KWH_PER_BTU),
                energy("MMBtu", 1e6 * KWH_PER_BTU),
                rate("MMBtu/h", 1e6 * KWH_PER_BTU),
                rate("MBH", 1e3 * KWH_PER_BTU),
                energy("therms", 1e5 * KWH_PER_BTU),
                rate("therms/h", 1e5 * KWH_PER_BTU),
                energy("Dth", 1e6 * KWH_PER_BTU),
                rate(TONS, BTU_PER_TON_HOUR * KWH_PER_BTU),
                energy("ton-h", BTU_PER_TON_HOUR * KWH_PER_BTU),
                rate("GW", 1e6),
                energy("TJ", 1e6 / 3.6),
                rate("MJ/h", 1 / 3.6),
                rate("GJ/h", 1e3 / 3.6),
                energy("kcal", KWH_PER_KCAL),
                energy("Mcal", 1e3 * KWH_PER_KCAL),
                energy("Gcal", 1e6 * KWH_PER_KCAL),
                rate("kcal/h", KWH_PER_KCAL),
                rate("Mcal/h", 1e3 * KWH_PER_KCAL),
                rate("Gcal/h", 1e6 * KWH_PER_KCAL))),
        PRICE(List.of(rate("/kWh", 1), rate("/MWh", 1e-3), rate("ct/kWh", 1e-2))),
        EMISSION(List.of(rate("kg/kWh", 1), rate("g/kWh", 1e-3), rate("kg/MWh", 1e-3), rate("t/MWh", 1))),
        TEMPERATURE(List.of(
                rate("C", 1), new SeriesUnit("F", 5.0 / 9, -160.0 / 9, false), new SeriesUnit("K", 1, -273.15, false))),
        HUMIDITY(List.of(rate("%", 1))),
        SPEED(List.of(rate("m/s", 1), rate("km/h", 1 / 3.6), rate("mph", 0.44704))),
        IRRADIANCE(List.of(
                rate("W/m2", 1),
                rate("kW/m2", 1e3),
                energy("Wh/m2", 1),
                energy("kWh/m2", 1e3),
                energy("J/m2", 1 / 3.6e3),
                energy("kJ/m2", 1 / 3.6),
                energy("MJ/m2", 1e3 / 3.6)));

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<SeriesUnit> units;

        Measure(List<SeriesUnit> units) {
            this.units = units;
        }

        /** Every key of a network ends in its unit. */
        public static Measure ofKey(String key) {
            if (key.endsWith("PerKwh")) {
                return key.startsWith("kgCo2") ? EMISSION : PRICE;
            }
            if (key.endsWith("Percent") || key.endsWith("WPerM2")) {
                return key.endsWith("Percent") ? HUMIDITY : IRRADIANCE;
            }
            return key.endsWith("C") ? TEMPERATURE : key.endsWith("MPerS") ? SPEED : POWER;
        }

        public SeriesUnit own() {
            return units.get(0);
        }

        public List<String> names() {
            return units.stream().map(SeriesUnit::name).toList();
        }

        /** The unit that a text spells, in any of the usual ways. */
        public Optional<SeriesUnit> parse(String text) {
            String spelt = text.toLowerCase(Locale.ROOT)
                    .replaceAll("[\\s_]*per[\\s_]*", "/")
                    .replaceAll("co[2\u2082][-_]?(?:eq?)?|[\\s_\u00B0\u00BA]|^deg(?:rees?)?", "")
                    .replaceAll("(?<=[whj])(?:th|el)$", "")
                    .replaceAll("m(?:\\^2|\u00B2)$", "m2")
                    .replaceAll("/hr$", "/h")
                    .replaceAll("(?<=wh)/h$", "");
            String name = this == PRICE
                    ? spelt.replaceFirst("^(?:c|cents?|rp\\.?|p|\u00A2|\u00F6re|\u00F8re)/", "ct/")
                            .replaceFirst("^(?:[a-z]{3}|\\p{Sc})/", "/")
                    : UnitWords.symbol(spelt);
            return units.stream()
                    .filter(unit -> unit.name.equalsIgnoreCase(name))
                    .findFirst();
        }

        /** The unit that a heading states: alone, in brackets, or as its last word. */
        public Optional<SeriesUnit> statedIn(String heading) {
            String text = Normalizer.normalize(heading, Normalizer.Form.NFKC);
            List<String> candidates = new ArrayList<>();
            if (!UnitWords.isAlsoAName(text)) {
                candidates.add(text);
            }
            BRACKETED.matcher(text).results().forEach(match -> candidates.add(match.group(1)));
            Matcher last = (this == PRICE || this == EMISSION ? LAST_RATIO : LAST_WORD).matcher(text);
            candidates.addAll(UnitWords.endings(text));
            if (last.find() && !UnitWords.isAlsoAWord(last.group(1))) {
                candidates.add(last.group(1).replaceFirst("(?i)_(?=[km]wh)(?<!per_)", "/"));
            }
            return candidates.stream()
                    .flatMap(candidate -> parse(candidate).stream())
                    .findFirst();
        }

        /** A unit anywhere among the words of a heading, as in "Factor g/kWh (life cycle)" and "load_MW_actual". */
        public Optional<SeriesUnit> statedWithin(String heading) {
            String text = Normalizer.normalize(heading, Normalizer.Form.NFKC);
            return (this == PRICE || this == EMISSION ? INNER_RATIO : INNER_WORD)
                    .matcher(text)
                    .results()
                    .map(match -> match.group(1).replaceFirst("(?i)_(?=[km]wh)(?<!per_)", "/"))
                    .flatMap(candidate -> parse(candidate).stream())
                    .findFirst();
        }

        /** The unit that a title states, as in "All values in MW". */
        public Optional<SeriesUnit> mentionedIn(String title) {
            return UnitWords.mentions(Normalizer.normalize(title, Normalizer.Form.NFKC)).stream()
                    .flatMap(candidate -> parse(candidate).stream())
                    .findFirst()
                    .or(() -> statedIn(title));
        }
    }

    /** Tons of refrigeration. */
    public static final String TONS = "tons";

    /** The definition of a ton of refrigeration. */
    private static final double BTU_PER_TON_HOUR = 12_000;

    /** The International Table calorie, by which district heat is billed. */
    private static final double KWH_PER_KCAL = 4186.8 / 3.6e6;

    /** A factor is typed with a few digits, as 3.5 for tons. */
    private static final double TYPED_TOLERANCE = 0.01;

    /** The International Table Btu. */
    private static final double KWH_PER_BTU = 1055.05585262 / 3.6e6;

    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");

    /** Not after a number, as in "Boiler 2 MW". A lone letter, as in "Wing W", needs "in" or a degree sign. */
    private static final Pattern LAST_WORD = Pattern.compile(
            "(?i)(?:(?<!\\d) (?=\\w\\w)|[_/,](?=\\w\\w|w$)| in |(?=\u00B0)|(?-i:(?<=[a-z])(?=[KM][Ww])))"
                    + "(\u00B0?[a-z]{1,5}(?:_?th|/hr?)?)$");

    private static final Pattern LAST_RATIO = Pattern.compile(
            "(?i)(?:^|[ _,])((?:[a-z.]{1,4}|\\p{Sc})?(?:[ _]?co2\\w{0,2}?)?(?: ?/ ?|[ _]per[ _]|_)[km]wh)$");

    private static final Pattern INNER_RATIO =
            Pattern.compile("(?i)(?<![a-z\\d])((?:[a-z.]{1,4}|\\p{Sc})[ _]?(?:co2[-_]?(?:eq?)?)?"
                    + "(?: ?/ ?|[ _]per[ _]|_)[km]wh)(?![a-z]{3})");

    /** Only symbols that are no words, and not after a number, as in "Boiler 2 MW north". */
    private static final Pattern INNER_WORD = Pattern.compile("(?i)(?<![a-z\\d/])(?<!\\d )(?<!per[ _])"
            + "((?:[km]wh?|g?wh|[kmg]j|(?:k|mm)?btu)(?:/hr?|/m2)?|w/m2|(?:\u00B0|deg_?)[cf])(?![a-z\\d/]|[ _]per)");

    private static SeriesUnit rate(String name, double factor) {
        return new SeriesUnit(name, factor, 0, false);
    }

    private static SeriesUnit energy(String name, double kwh) {
        return new SeriesUnit(name, kwh, 0, true);
    }

    /** Whether a cell holds a unit and nothing else. */
    public static boolean isBare(String cell) {
        return BRACKETED.matcher(cell).matches()
                || cell.matches("(?i)mbtu(?:/hr?)?")
                || (!UnitWords.isAlsoAName(cell)
                        && Arrays.stream(Measure.values())
                                .anyMatch(measure -> measure.parse(cell).isPresent()));
    }

    /** A heading without what it has in brackets. */
    public static String removedFrom(String heading) {
        return BRACKETED
                .matcher(Normalizer.normalize(heading, Normalizer.Form.NFKC))
                .replaceAll("");
    }

    /** The factor for rows of this length. */
    public double factor(double stepMinutes) {
        return energy ? factor * (60.0 / stepMinutes) : factor;
    }

    /** Whether two units give the same values for rows of this length, which is NaN for rows of different lengths. */
    public boolean agreesWith(SeriesUnit other, double stepMinutes) {
        double minutes = energy == other.energy ? 60 : stepMinutes;
        return factor(minutes) == other.factor(minutes) && offset == other.offset;
    }

    /** Whether a scale does the work of this unit. */
    public boolean isConvertedBy(double scale, double stepMinutes) {
        return offset == 0 && Math.abs(Math.abs(scale) / factor(stepMinutes) - 1) < TYPED_TOLERANCE;
    }
}
