package org.anergy.technology.ratedheatpump;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.input.network.UnitWarnings;
import org.anergy.input.table.DecimalMark;
import org.anergy.input.table.Table;
import org.anergy.technology.ratedheatpump.RatingTable.Rating;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** A maker's table of ratings, with a line for each point. Its columns are known by the words in their names. */
public final class Datasheet {
    private static final double KW_PER_KBTU_PER_H = 0.29307107;

    /** No machine lifts heat with less than a thirtieth of it in work. */
    static final int MOST_COP = 30;

    /** A point's short name, such as B0/W35 or W10W55. */
    private static final Pattern POINT =
            Pattern.compile("(?i)[BWS] ?([-+]?\\d+(?:\\.\\d+)?) ?/? ?W ?(\\d+(?:\\.\\d+)?)");

    /** Columns that such tables have beside those that are read: the cold side, flows, pressures and currents. */
    private static final Pattern OTHER =
            words("cool\\w*|refrig\\w*|k(a|ae)lte\\w*|extract\\w*|entzug\\w*|eer|scop|return|"
                    + "r(u|ue)cklauf\\w*|rate|m3|l|kg|gpm|kpa|bar|current|delta|dt|spread|min|minimum");

    private static final Pattern HEAT_UNIT = words("[km]?w|[km]?btuh?|mbh");
    private static final Pattern LEAVES = words("out|outlet|leaving|austritt\\w*");
    private static final Pattern ENTERS = words("in|inlet|entering|eintritt\\w*");
    private static final Pattern COLD_SIDE =
            words("t?source\\w*|t?src|t?brine\\w*|t?eva(p\\w*)?|sole\\w*|\\w*quelle\\w*|ground|primary");
    private static final Pattern WARM_SIDE =
            words("t?supply\\w*|t?sup|t?sink|t?con(d\\w*)?|t?flow|\\w*vorlauf\\w*|vl|load|secondary|lwt|llt|tout");

    /** What a column holds. A name is tried against these in order. */
    private enum Content {
        COP("COP", "cop|leistungszahl|coefficient of performance"),
        POWER(
                "electric power",
                "electr\\w*|elektr\\w*|el|p?elec|pel?|input|consum\\w*|\\w*aufnahme|absorbed|compressor"),
        HEAT("heat", "heat(ing)?|capacity|thermal|output|q|qh|hc|p?th|qth|heizleistung|w(a|ae)rmeleistung"),
        SOURCE("source temperature", "ewt|est|tin|b"),
        SUPPLY("supply temperature", "water|w");

        private final String label;

        @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
        private final Pattern names;

        Content(String label, String names) {
            this.label = label;
            this.names = words(names);
        }
    }

    private final Table table;
    private final Map<Content, List<Integer>> columns = new EnumMap<>(Content.class);

    /** The column of short names; -1 if there is none. */
    private final int pointColumn;

    public Datasheet(Table table) {
        this.table = table;
        pointColumn = IntStream.range(0, table.width())
                .filter(column ->
                        table.rowCount() > 0 && POINT.matcher(cell(0, column)).matches())
                .findFirst()
                .orElse(-1);
        for (int column = 0; column < table.width(); column++) {
            int at = column;
            Content quantity = quantity(name(column));
            if (quantity != null
                    && IntStream.range(0, table.rowCount()).anyMatch(row -> DecimalMark.isNumber(cell(row, at)))) {
                columns.computeIfAbsent(quantity, absent -> new ArrayList<>()).add(column);
            }
        }
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("\\b(" + alternatives + ")\\b");
    }

    private String cell(int row, int column) {
        return table.row(row).cell(column).replace('\u2212', '-');
    }

    /** Its words in small letters and without accents, with a space between them. */
    private String name(int column) {
        String heading = table.label(column) + " " + String.join(" ", table.headings(column));
        return Normalizer.normalize(heading, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .replace("heat pump", "")
                .strip();
    }

    private static boolean has(Pattern words, String name) {
        return words.matcher(name).find();
    }

    private static @Nullable Content quantity(String name) {
        if (has(OTHER, name)) {
            return null;
        }
        if (has(Content.COP.names, name)) {
            return Content.COP;
        }
        boolean temperature = has(words("\\w*temp\\w*|t|c|f|deg\\w*"), name);
        if (!temperature && has(Content.POWER.names, name)) {
            return Content.POWER;
        }
        if (!temperature && has(Content.HEAT.names, name) && !has(COLD_SIDE, name)) {
            return Content.HEAT;
        }
        if (!temperature && has(words("power|p"), name) && !has(COLD_SIDE, name)) {
            return Content.POWER;
        }
        return temperature || name.matches("w( w)*") || !has(HEAT_UNIT, name) ? temperature(name) : null;
    }

    /** The source is rated as it enters, and the supply as it leaves. */
    private static @Nullable Content temperature(String name) {
        if (has(COLD_SIDE, name)) {
            return has(LEAVES, name) ? null : Content.SOURCE;
        }
        if (has(WARM_SIDE, name)) {
            return has(ENTERS, name.replaceAll("\\bin (deg\\w* ?)?[cf]\\b", "")) ? null : Content.SUPPLY;
        }
        if (has(LEAVES, name)) {
            return Content.SUPPLY;
        }
        if (has(words("water"), name) && has(ENTERS, name) && !has(words("entering"), name)) {
            return null;
        }
        if (has(ENTERS, name) || has(Content.SOURCE.names, name)) {
            return Content.SOURCE;
        }
        return has(Content.SUPPLY.names, name) ? Content.SUPPLY : null;
    }

    /** Whether it names a supply temperature, which no linear map has. */
    public boolean hasSupply() {
        return pointColumn >= 0 || columns.containsKey(Content.SUPPLY);
    }

    /** Whether its points lie at round temperatures and each stands once, as a maker's do and a meter's do not. */
    public boolean looksRated() {
        try {
            return ratings().stream().allMatch(point -> 2 * point.sourceC() % 1 == 0 && 2 * point.supplyC() % 1 == 0);
        } catch (InputException e) {
            return false;
        }
    }

    /** Which column was taken for what. */
    public String describe() {
        return columns.entrySet().stream()
                .map(entry -> table.label(entry.getValue()) + " as the " + entry.getKey().label)
                .collect(Collectors.joining(", ", "Read ", "."));
    }

    /**
     * The points of the lines that are complete. Where a line has both, its COP outranks its power.
     *
     * @throws InputException if they cannot be read as a map
     */
    public List<Rating> ratings() {
        double[] sourcesC = temperaturesC(Content.SOURCE, 1);
        double[] suppliesC = temperaturesC(Content.SUPPLY, 2);
        double[] heatsKw = powersKw(Content.HEAT);
        boolean hasCop = columns.containsKey(Content.COP);
        double[] cops = hasCop ? numbers(column(Content.COP)) : MathArrays.ebeDivide(heatsKw, powersKw(Content.POWER));
        Map<List<Double>, Rating> points = new LinkedHashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            Rating point = new Rating(sourcesC[row], suppliesC[row], heatsKw[row], cops[row]);
            if (point.heatKw() > 0 && Double.isFinite(point.sourceC() + point.supplyC() + point.cop())) {
                if (point.cop() <= 1 || point.cop() > MOST_COP) {
                    throw table.refusal(
                            row,
                            column(hasCop ? Content.COP : Content.POWER),
                            "that is a COP of " + UnitWarnings.rough(point.cop())
                                    + ", and a heat pump's lies above 1 and below " + MOST_COP
                                    + ". Are heat and power swapped, or in different units?");
                }
                Rating earlier = points.putIfAbsent(List.of(point.sourceC(), point.supplyC()), point);
                if (earlier != null && !earlier.equals(point)) {
                    throw new InputException(table.location(row)
                            + ": an earlier line has the same source and supply "
                            + "temperatures. Keep the lines of one machine at full load.");
                }
            }
        }
        if (points.size() < RatingTable.LEAST_POINTS || points.size() > RatingTable.MOST_POINTS) {
            throw new InputException(table.file() + ": a table of ratings has " + RatingTable.LEAST_POINTS + " to "
                    + RatingTable.MOST_POINTS + " complete points, such as B0/W35 and B0/W55, but this has "
                    + points.size() + ".");
        }
        return List.copyOf(points.values());
    }

    private double[] temperaturesC(Content quantity, int group) {
        if (pointColumn >= 0 && !columns.containsKey(quantity)) {
            return IntStream.range(0, table.rowCount())
                    .mapToObj(row -> POINT.matcher(cell(row, pointColumn)))
                    .mapToDouble(point -> point.matches() ? Double.parseDouble(point.group(group)) + 0.0 : Double.NaN)
                    .toArray();
        }
        int column = column(quantity);
        boolean fahrenheit = has(words("f|degf|fahrenheit"), name(column));
        double[] values = Arrays.stream(numbers(column))
                .map(value -> fahrenheit ? Math.rint((value - 32) / 1.8 * 100) / 100 : value + 0.0)
                .toArray();
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row]) && !Range.CELSIUS.contains(values[row])) {
                throw table.refusal(row, column, Range.CELSIUS.ruleFor(values[row]));
            }
        }
        return values;
    }

    /** Makers write MBtu/h and MBH for a thousand Btu an hour. */
    private double[] powersKw(Content quantity) {
        int column = column(quantity);
        String name = name(column);
        double kwPerUnit = has(words("[km]btuh?|mbh"), name)
                ? KW_PER_KBTU_PER_H
                : has(words("btuh?"), name)
                        ? KW_PER_KBTU_PER_H / 1000
                        : has(words("w|watts?"), name) && !has(words("kw"), name)
                                ? 0.001
                                : has(words("mw"), name) ? 1000 : 1;
        return MathArrays.scale(kwPerUnit, numbers(column));
    }

    /** A dash marks a point outside the machine's range. */
    private double[] numbers(int column) {
        double[] values = table.values(column);
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row]) && !cell(row, column).matches("(?i)\\p{Pd}*|nan|n/?a")) {
                throw table.refusal(row, column, Table.NUMBER_RULE);
            }
        }
        return values;
    }

    private int column(Content quantity) {
        List<Integer> found = columns.getOrDefault(quantity, List.of());
        if (found.size() == 1) {
            return found.get(0);
        }
        throw new InputException(table.file()
                + (found.isEmpty()
                        ? ": no column holds the " + quantity.label + "."
                        : ": each of " + table.label(found) + " may be the " + quantity.label + ".")
                + " Name the columns source_c, supply_c, heat_kw, and cop or power_kw.");
    }
}
