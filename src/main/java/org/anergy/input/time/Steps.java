package org.anergy.input.time;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Spans of time that follow one another, each with the rows that give its value. They may differ in length, and need
 * not keep to the hours. All times are in seconds, from the start of the first whole hour.
 */
public final class Steps {
    /** The row of a step for which the file has none. */
    public static final int NO_ROW = -1;

    static final int HOUR_S = 3600;
    static final int DAY_S = 24 * HOUR_S;

    /** One more than there are steps. */
    private final double[] edges;

    private final int[] openingRows;
    private final int[] rows;

    /** How far apart each step's rows are, which is its own length unless it was cut at an hour. */
    private final double[] minutes;

    /** How far each step's middle lies from its opening row towards its closing one, from 0 to 1. */
    private final double[] progress;

    private Steps(double[] edges, int[] openingRows, int[] rows) {
        this(edges, openingRows, rows, new double[rows.length], new double[rows.length]);
        Arrays.setAll(minutes, step -> (edges[step + 1] - edges[step]) / 60);
        Arrays.fill(progress, 0.5);
    }

    private Steps(double[] edges, int[] openingRows, int[] rows, double[] minutes, double[] progress) {
        this.minutes = minutes;
        this.progress = progress;
        this.edges = edges;
        this.openingRows = openingRows;
        this.rows = rows;
    }

    /** Each row stands for the span between two edges. */
    static Steps ofSpans(double[] edges, int[] rows) {
        return new Steps(edges, rows, rows);
    }

    /** Each row stands for an instant, and a step leads from one to the next. Rows at the same instant are a jump. */
    static Steps between(double[] instants, int[] rows) {
        int[] ends = IntStream.range(1, rows.length)
                .filter(i -> instants[i] > instants[i - 1])
                .toArray();
        return new Steps(
                DoubleStream.concat(
                                DoubleStream.of(instants[0]),
                                Arrays.stream(ends).mapToDouble(i -> instants[i]))
                        .toArray(),
                Arrays.stream(ends).map(i -> rows[i - 1]).toArray(),
                Arrays.stream(ends).map(i -> rows[i]).toArray());
    }

    /** The same steps, with the first hour beginning at this time. */
    Steps from(double origin) {
        return new Steps(
                Arrays.stream(edges).map(edge -> edge - origin).toArray(), openingRows, rows, minutes, progress);
    }

    /** The same with each step cut where an hour ends, so that a value that changes within it is shared out rightly. */
    Steps cutAtHours() {
        DoubleStream hours = LongStream.range(
                        (long) Math.ceil(edges[0] / HOUR_S), (long) Math.ceil(edges[count()] / HOUR_S))
                .mapToDouble(hour -> (double) hour * HOUR_S)
                .filter(time -> Arrays.binarySearch(edges, time) < 0);
        double[] cut = DoubleStream.concat(Arrays.stream(edges), hours).sorted().toArray();
        int[] whole =
                IntStream.range(0, cut.length - 1).map(part -> at(cut[part])).toArray();
        return new Steps(
                cut,
                Arrays.stream(whole).map(step -> openingRows[step]).toArray(),
                Arrays.stream(whole).map(step -> rows[step]).toArray(),
                Arrays.stream(whole).mapToDouble(step -> minutes[step]).toArray(),
                IntStream.range(0, whole.length)
                        .mapToDouble(part ->
                                ((cut[part] + cut[part + 1]) / 2 - edges[whole[part]]) / (60 * minutes[whole[part]]))
                        .toArray());
    }

    /** The step that holds a time. */
    private int at(double time) {
        int found = Arrays.binarySearch(edges, time);
        return found < 0 ? -found - 2 : found;
    }

    public int count() {
        return rows.length;
    }

    /** The whole hours that are covered. */
    public int hours() {
        return (int) Math.max(0, edges[rows.length] / HOUR_S);
    }

    /** The row of a step, or that at its end where rows are instants. */
    public int row(int step) {
        return rows[step];
    }

    /** The row of a step, or that at its start where rows are instants. */
    public int openingRow(int step) {
        return openingRows[step];
    }

    public double start(int step) {
        return edges[step];
    }

    public double middle(int step) {
        return (edges[step] + edges[step + 1]) / 2;
    }

    /** The time for which a step's row stands. */
    public double minutes(int step) {
        return minutes[step];
    }

    /** The value at a step's middle, on the straight line between those of its two rows. */
    public double atMiddle(int step, double opening, double closing) {
        return opening + (closing - opening) * progress[step];
    }

    /** The length of every step, or NaN if they differ. */
    public double evenMinutes() {
        double first = minutes(0);
        return IntStream.range(1, count()).allMatch(step -> minutes(step) == first) ? first : Double.NaN;
    }

    /** The steps of which some part lies in an hour. */
    public IntStream in(int hour) {

        int end = Arrays.binarySearch(edges, (hour + 1.0) * HOUR_S);
        return IntStream.range(at((double) hour * HOUR_S), end < 0 ? -end - 1 : end);
    }

    /** The mean of an hour, in which each step's value counts for its time there. */
    public double mean(double[] values, int hour) {
        double from = (double) hour * HOUR_S;
        return in(hour).mapToDouble(step -> values[step]
                        / (HOUR_S / (Math.min(edges[step + 1], from + HOUR_S) - Math.max(edges[step], from))))
                .reduce(0, Double::sum);
    }

    /** How many steps lie before the first whole hour, or after the last. */
    long outsideHours() {
        double end = (double) hours() * HOUR_S;
        return IntStream.range(0, count())
                .filter(step -> edges[step + 1] <= 0 || edges[step] >= end)
                .count();
    }
}
