package org.anergy.input.time;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.anergy.input.table.Table;
import org.anergy.input.units.SeriesUnit;

/** A part of a time stamp that may have a column of its own, and the usual names of that column. */
enum TimeField {
    YEAR("year|yr|yyyy|jahr|ann[e\u00E9]e|an|jaar|a\u00F1o"),
    MONTH("month|mon?|mm|monat|mois|maand|mes"),
    DAY("day(?:of(?:the)?month)?|dy|dd|tag|jour|dag|d[i\u00ED]a"),
    HOUR("(?:hours?|hr)(?:of(?:the)?(?:day|year)|end(?:ing)?|beginning)?|hh?|he|hoy|(?:jahres)?stunden?|std|heures?"
            + "|uur|hora|time|(?:uhr)?zeit"),
    MINUTE("minute[ns]?|min?|mn|minuut|minuto");

    /** The column of a field that a table lacks. */
    static final int ABSENT = -1;

    private final Pattern names;

    TimeField(String names) {
        this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    boolean heads(Table table, int column) {
        return names.matcher(SeriesUnit.removedFrom(table.label(column)).replaceAll("[\\s_.-]", ""))
                .matches();
    }

    /** The columns that have a name of this field, from left to right. */
    IntStream columns(Table table) {
        return IntStream.range(0, table.width()).filter(column -> heads(table, column));
    }

    /** A cell's number, or NaN. No part of a time has a mark between thousands, but an hour may have decimals. */
    static double number(String cell) {
        return Table.parse(cell.replace(',', '.'));
    }
}
