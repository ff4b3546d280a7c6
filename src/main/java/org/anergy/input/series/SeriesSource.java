package org.anergy.input.series;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.table.ColumnChoice;
import org.anergy.input.table.DecimalMark;
import org.anergy.input.table.Stamp;
import org.anergy.input.table.TableFormat;
import org.anergy.input.time.ElapsedUnit;
import org.anergy.input.time.TimeFormat;
import org.anergy.input.units.SeriesUnit;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a series that comes from a file.
 *
 * @param columns those to add up; none for the file's only column of numbers
 * @param unit null if it is not stated
 * @param cumulative whether the values are a running total; null if it is not stated
 */
record SeriesSource(
        String file,
        TableFormat format,
        TimeFormat time,
        List<ColumnChoice> columns,
        @Nullable SeriesUnit unit,
        double scale,
        Sign sign,
        Gaps gaps,
        @Nullable Boolean cumulative) {
    /** The part of a signed column that is used. */
    enum Sign {
        BOTH,
        POSITIVE,
        NEGATIVE;

        double of(double value) {
            return switch (this) {
                // Adding zero turns the -0.0 that a negative scale makes into 0.0.
                case BOTH -> value + 0.0;
                case POSITIVE -> Math.max(0, value);
                case NEGATIVE -> Math.max(0, -value);
            };
        }
    }

    /** What becomes of a missing value. */
    enum Gaps {
        REFUSE,
        ZERO,
        INTERPOLATE
    }

    /** The widest sheet that a spreadsheet holds. */
    private static final Range POSITION = Range.count(16_384);

    private static final Range STEP = new Range(
            "a whole number of minutes that divides 60",
            value -> value >= 1 && value == Math.rint(value) && 60 % value == 0);

    private static final String PICK = "a name in quotes or a position counted from 1";

    /** A file as it was saved, and at most one of its columns. */
    static SeriesSource plain(String file, List<ColumnChoice> columns, Gaps gaps) {
        return new SeriesSource(
                file, TableFormat.DETECTED, TimeFormat.DETECTED, columns, null, 1, Sign.BOTH, gaps, null);
    }

    SeriesSource withColumn(String name) {
        return new SeriesSource(
                file, format, time, List.of(new ColumnChoice.Named(name)), unit, scale, sign, gaps, cumulative);
    }

    /** Empty where a key is wrong, which is then noted. */
    static Optional<SeriesSource> read(Section source, SeriesUnit.Measure measure) {
        Keys keys = new Keys(source);
        String file = source.text("file");
        List<ColumnChoice> columns = keys.columns();
        SeriesUnit unit = keys.parsed("unit", "one of " + Spelling.listed(measure.names()), measure::parse);
        double scale = source.number("scale", Range.ANY, 1);
        Sign sign = keys.word("sign", Map.of("positive", Sign.POSITIVE, "negative", Sign.NEGATIVE));
        Gaps gaps = keys.word("gaps", Map.of("zero", Gaps.ZERO, "interpolate", Gaps.INTERPOLATE));
        TableFormat format = new TableFormat(
                keys.pick("sheet"),
                keys.parsed(
                        "encoding",
                        "a character set, such as windows-1250",
                        name -> Optional.of(Charset.forName(name))),
                keys.word("decimal", Map.of("point", DecimalMark.POINT, "comma", DecimalMark.COMMA)));
        Boolean cumulative = keys.flag("cumulative");
        boolean readings = Boolean.TRUE.equals(cumulative);
        if (readings && (measure != SeriesUnit.Measure.POWER || (unit != null && !unit.energy()))) {
            keys.refuse("cumulative", "left out unless the series is a demand in a unit of energy, such as kWh");
        }
        TimeFormat time = keys.time(readings);
        if (keys.faulty || file.isEmpty() || Double.isNaN(scale)) {
            return Optional.empty();
        }
        return Optional.of(new SeriesSource(
                file,
                format,
                time,
                columns,
                unit,
                scale,
                Objects.requireNonNullElse(sign, Sign.BOTH),
                Objects.requireNonNullElse(gaps, Gaps.REFUSE),
                cumulative));
    }

    /** Reads keys that may be left out, and remembers whether any was wrong. */
    private static final class Keys {
        private final Section source;
        private boolean faulty;

        Keys(Section source) {
            this.source = source;
        }

        @Nullable
        Boolean flag(String key) {
            Node value = source.find(key);
            Optional<Boolean> flag = value instanceof Node.Literal && !value.isNull()
                    ? Optional.of(value.shown().equals("true"))
                    : Optional.empty();
            return value == null ? null : orRefused(key, "true or false", flag);
        }

        TimeFormat time(boolean readings) {
            boolean inOrder = source.find("timeColumn") instanceof Node.Literal literal
                    && literal.shown().equals("false");
            double step = source.number("stepMinutes", STEP, 0);
            faulty |= Double.isNaN(step);
            return new TimeFormat(
                    inOrder,
                    inOrder ? null : pick("timeColumn"),
                    word("dateOrder", Map.of("dayFirst", Stamp.Order.DAY_FIRST, "monthFirst", Stamp.Order.MONTH_FIRST)),
                    word(
                            "stamps",
                            Map.of(
                                    "start",
                                    TimeFormat.Mark.START,
                                    "middle",
                                    TimeFormat.Mark.MIDDLE,
                                    "end",
                                    TimeFormat.Mark.END)),
                    parsed(
                            "timeZone",
                            "a zone, such as Europe/Zurich, UTC or +01:00",
                            name -> Optional.of(ZoneId.of(name))),
                    step > 0 ? (Integer) (int) step : null,
                    word(
                            "timeUnit",
                            Arrays.stream(ElapsedUnit.values())
                                    .collect(Collectors.toMap(ElapsedUnit::word, unit -> unit))),
                    readings);
        }

        List<ColumnChoice> columns() {
            Node value = source.find("column");
            List<Node> items = value instanceof Node.Sequence list
                    ? list.items()
                    : Stream.ofNullable(value).toList();
            List<ColumnChoice> picks =
                    items.stream().flatMap(item -> pick(item).stream()).toList();
            if (picks.size() < items.size() || (value != null && items.isEmpty())) {
                refuse("column", PICK + ", or a list of these");
            }
            return picks;
        }

        @Nullable
        ColumnChoice pick(String key) {
            Node value = source.find(key);
            return value == null ? null : orRefused(key, PICK, pick(value));
        }

        private static Optional<ColumnChoice> pick(Node value) {
            if (value instanceof Node.Numeral number && POSITION.contains(number.value())) {
                return Optional.of(new ColumnChoice.Numbered((int) number.value()));
            }
            return value instanceof Node.Text text && !text.value().isBlank()
                    ? Optional.of(new ColumnChoice.Named(text.value()))
                    : Optional.empty();
        }

        <T> @Nullable T word(String key, Map<String, T> options) {
            Map<String, Optional<T>> wrapped = new HashMap<>();
            options.forEach((word, value) -> wrapped.put(word, Optional.of(value)));
            Optional<T> chosen = source.choice(key, wrapped, Optional.empty());
            faulty |= chosen.isEmpty() && source.has(key);
            return chosen.orElse(null);
        }

        <T> @Nullable T parsed(String key, String expected, Function<String, Optional<T>> parser) {
            Node value = source.find(key);
            if (value == null) {
                return null;
            }
            try {
                return orRefused(
                        key,
                        expected,
                        value instanceof Node.Text text ? parser.apply(text.value()) : Optional.<T>empty());
            } catch (IllegalArgumentException | DateTimeException e) {
                refuse(key, expected);
                return null;
            }
        }

        private <T> @Nullable T orRefused(String key, String expected, Optional<T> value) {
            if (value.isEmpty()) {
                refuse(key, expected);
            }
            return value.orElse(null);
        }

        private void refuse(String key, String expected) {
            faulty = true;
            source.refuse(key, "it must be " + expected + ".");
        }
    }

    SeriesSource unscaled() {
        return new SeriesSource(file, format, time, columns, unit, 1, sign, gaps, cumulative);
    }
}
