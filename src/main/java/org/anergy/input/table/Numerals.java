package org.anergy.input.table;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of a table, with the decimal mark that its cells show. */
final class Numerals {
    /** So many cells outvote a mistyped one, which is then the one that is refused. */
    private static final int VOTES = 9;

    private final List<Row> rows;
    private final @Nullable DecimalMark stated;
    private final char separator;

    Numerals(List<Row> rows, @Nullable DecimalMark stated, char separator) {
        this.rows = rows;
        this.stated = stated;
        this.separator = separator;
    }

    /** A cell's number, or NaN. */
    static double value(Row row, int column, DecimalMark mark) {
        return (row.typed().get(column) ? DecimalMark.POINT : mark).parse(row.cell(column));
    }

    /** The mark of a column, or null if its numbers depend on a mark that nothing shows. */
    @Nullable
    DecimalMark mark(int column) {
        if (stated != null) {
            return stated;
        }
        DecimalMark own = shownBy(texts(column));
        if (own != null) {
            return own;
        }
        if (firstAmbiguous(column) < 0) {
            return DecimalMark.POINT;
        }
        DecimalMark others =
                shownBy(IntStream.range(0, rows.get(0).cells().size()).boxed().flatMap(this::texts));
        if (others != null) {
            return others;
        }
        // Those who write decimal commas separate by semicolons, and few of their columns stay above 999 throughout.
        boolean pointInAll = texts(column).filter(DecimalMark::isNumber).allMatch(cell -> cell.contains("."));
        boolean noComma = texts(column).noneMatch(cell -> cell.contains(","));
        return (separator == ',' ? noComma : separator != ';' && pointInAll) ? DecimalMark.POINT : null;
    }

    /** The first row whose number depends on the mark, or -1. */
    int firstAmbiguous(int column) {
        return IntStream.range(0, rows.size())
                .filter(row -> !rows.get(row).typed().get(column)
                        && DecimalMark.isAmbiguous(rows.get(row).cell(column)))
                .findFirst()
                .orElse(-1);
    }

    private Stream<String> texts(int column) {
        return rows.stream().filter(row -> !row.typed().get(column)).map(row -> row.cell(column));
    }

    private static @Nullable DecimalMark shownBy(Stream<String> cells) {
        List<DecimalMark> votes = cells.<DecimalMark>mapMulti((cell, vote) -> {
                    DecimalMark shown = DecimalMark.shownBy(cell);
                    if (shown != null) {
                        vote.accept(shown);
                    }
                })
                .limit(VOTES)
                .toList();
        if (votes.isEmpty()) {
            return null;
        }
        return 2 * Collections.frequency(votes, DecimalMark.COMMA) > votes.size()
                ? DecimalMark.COMMA
                : DecimalMark.POINT;
    }
}
