package org.anergy.report;

import java.util.List;
import java.util.Map;

/**
 * A study's answer, as {@code study.json} holds it.
 *
 * @param rows the best first, and failed cases last. Each has a number or a text under a heading's key, or nothing.
 * @param findings the answer in a few sentences
 * @param notes on how far the table can be trusted
 */
public record StudyTable(
        String title,
        List<Heading> headings,
        List<Map<String, Object>> rows,
        List<String> findings,
        List<String> notes,
        Picture picture) {
    public static final String RANK = "rank";
    public static final String CASE = "case";
    public static final String TIE = "ties_with";
    public static final String UNMET = "unmet_kwh";
    public static final String STATUS = "status";
    public static final String DESCRIPTION = "description";
    public static final String FAILURE = "failure";
    public static final String FAILED = "failed";

    /** The status of a row that is no plan, and has no folder. */
    public static final String CALCULATED = "calculated";

    /**
     * A column's head.
     *
     * @param key its name in {@code study.csv}
     * @param title its name for people, with its unit
     * @param prominent whether it is one of the few that a terminal has room for
     */
    public record Heading(String key, String title, boolean prominent) {}

    /**
     * The picture that fits a study, by the keys of its columns.
     *
     * @param xs one chart for each, of the rows that have a value there; none for bars
     * @param groups the columns that tell one curve from another
     * @param furtherYs columns that get the same charts as {@code y}
     */
    public record Picture(Kind kind, List<String> xs, String y, List<String> groups, List<String> furtherYs) {
        /** For a front: the column whose text is one of the next two, or absent for a case that another beats. */
        public static final String PLACE = "front";

        public static final String ON_FRONT = "front";
        public static final String KNEE = "knee";

        /** What is drawn. */
        public enum Kind {
            BARS,
            CURVES,
            FRONT
        }

        /** The cases side by side. */
        public static Picture bars(String y) {
            return new Picture(Kind.BARS, List.of(), y, List.of(), List.of());
        }

        public static Picture curves(List<String> xs, String y, List<String> groups) {
            return new Picture(Kind.CURVES, xs, y, groups, List.of());
        }

        /** The same curves for more columns. */
        public Picture and(List<String> ys) {
            return new Picture(kind, xs, y, groups, ys);
        }

        public static Picture front(String x, String y) {
            return new Picture(Kind.FRONT, List.of(x), y, List.of(), List.of());
        }
    }

    public boolean hasFailedCase() {
        return rows.stream().anyMatch(row -> FAILED.equals(row.get(STATUS)));
    }

    String titleOf(String key) {
        return headings.stream()
                .filter(heading -> heading.key().equals(key))
                .map(Heading::title)
                .findFirst()
                .orElse(key);
    }
}
