package org.anergy.docs;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table of keys, flags or columns in Markdown. */
final class ReferenceTable {
    /** A last sentence that says nothing but a short default. */
    private static final Pattern STATED_DEFAULT =
            Pattern.compile(" ?(?:The default(?: is)?|Default:) ([^;]{1,60})\\.$");

    /** One key, flag or column. Any cell but its name may be empty. A name in bold heads the rows that follow. */
    record Row(String name, String unit, String fallback, String meaning) {
        /** Moves the unit and a default out of the description, into their own cells. */
        static Row of(String name, String unit, String fallback, String description) {
            Matcher stated = STATED_DEFAULT.matcher(description);
            return fallback.isEmpty() && stated.find() && !stated.group(1).contains(". ")
                    ? new Row(
                            name, unit, stated.group(1), Units.leftOut(unit, description.substring(0, stated.start())))
                    : new Row(name, unit, fallback, Units.leftOut(unit, description));
        }
    }

    private record Heading(String title, Function<Row, String> cell) {}

    private ReferenceTable() {}

    /** Leaves out a column that no row fills. No spaces or outer bars pad the cells, to keep the pages small. */
    static String of(String noun, List<Row> rows) {
        List<Heading> headings = Stream.of(
                        new Heading(noun, row -> row.name().startsWith("**") ? row.name() : "`" + row.name() + "`"),
                        new Heading("Unit", Row::unit),
                        new Heading("Default", row -> plain(row.fallback())),
                        new Heading("Meaning", row -> plain(row.meaning())))
                .filter(heading -> rows.stream().map(heading.cell()).anyMatch(cell -> !cell.isEmpty()))
                .toList();
        StringBuilder table = new StringBuilder(line(headings, Heading::title)).append(line(headings, heading -> "--"));
        rows.forEach(
                row -> table.append(line(headings, heading -> heading.cell().apply(row))));
        return rows.isEmpty() ? "" : "\n" + table;
    }

    /** Keeps Markdown from reading a description's signs as emphasis or as a tag. */
    static String plain(String text) {
        return text.replaceAll("[*<]", "\\\\$0");
    }

    private static String line(List<Heading> headings, Function<Heading, String> cell) {
        return headings.stream()
                .map(cell)
                .map(text -> text.replace("|", "\\|"))
                .collect(Collectors.joining("|", "", "\n"));
    }
}
