package org.anergy.input.time;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * How long each row lasts, in a file whose step may change part-way. A row lasts for the step that holds around it, and
 * whatever remains until the next row is a gap. All times are in seconds.
 */
final class RowLengths {
    /** So many equal distances in a row are a step of their own, and not stray rows. */
    private static final int LEAST_RUN = 3;

    /** Within a file, a longer step needs so many, for a few of them are more likely rows that were lost. */
    private static final int LEAST_LONGER_RUN = 12;

    /** Rows that mark their ends are taken from last to first with their times negated, and so mark starts too. */
    private final boolean mirrored;

    private final long[] times;
    private final long[] lengths;

    /** The steps into which the gap after each row divides. */
    private final long[] gapSteps;

    private int offStep = -1;

    /**
     * Measures the rows.
     *
     * @param rising each row's time, no two alike
     * @param usual the commonest step, which divides an hour
     */
    RowLengths(long[] rising, long usual, boolean marksEnds) {
        int count = rising.length;
        mirrored = marksEnds;
        times = IntStream.range(0, count)
                .mapToLong(i -> mirrored ? -rising[count - 1 - i] : rising[i])
                .toArray();
        lengths = new long[count];
        gapSteps = new long[count];
        long[] coming = comingSteps(usual);
        long step = coming[0] > 0 ? coming[0] : usual;
        for (int i = 0; i < count; i++) {
            long distance = i + 1 < count ? times[i + 1] - times[i] : step;
            long next = coming[i] > 0 ? coming[i] : step;
            if (distance == next || (distance < step && distance % next == 0)) {
                step = next;
            }
            lengths[i] = step;
            gapSteps[i] = distance % step == 0 ? step : next;
            if (offStep < 0 && (distance < step || (distance - step) % gapSteps[i] != 0)) {
                offStep = index(i + 1);
            }
        }
    }

    /** The commonest distance between rows, the shortest of several; an hour if there is none. */
    static long usualStep(long[] times) {
        long[] sorted = Arrays.stream(times).sorted().toArray();
        Map<Long, Integer> counts = new TreeMap<>();
        for (int i = 1; i < sorted.length; i++) {
            counts.merge(sorted[i] - sorted[i - 1], 1, Integer::sum);
        }
        counts.remove(0L);
        return counts.isEmpty()
                ? Steps.HOUR_S
                : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }

    /** Whether rows run from one step after midnight to a midnight, as those do that mark their ends. */
    static boolean endAtMidnight(long[] times, long usual) {
        long first = Math.floorMod(times[0], Steps.DAY_S);
        boolean oneStep = first == usual || (times.length > 1 && first <= Steps.HOUR_S && first == times[1] - times[0]);
        return oneStep && times[times.length - 1] % Steps.DAY_S == 0;
    }

    /** For each row, the step of the first run that reaches beyond it; 0 after the last run. */
    private long[] comingSteps(long usual) {
        long[] coming = new long[times.length];
        int end = times.length - 1;
        while (end > 0) {
            long distance = times[end] - times[end - 1];
            int start = end - 1;
            while (start > 0 && times[start] - times[start - 1] == distance) {
                start--;
            }
            boolean inner = start > 0 && end < times.length - 1;
            int least = distance > usual && inner ? LEAST_LONGER_RUN : LEAST_RUN;
            boolean isStep = distance == usual || (end - start >= least && Steps.HOUR_S % distance == 0);
            Arrays.fill(coming, start, end, isStep ? distance : coming[end]);
            end = start;
        }
        return coming;
    }

    private int index(int place) {
        return mirrored ? times.length - 1 - place : place;
    }

    /** The index of a row that keeps to no step, or -1. */
    int offStep() {
        return offStep;
    }

    /** After how many rows there is a gap. */
    long gaps() {
        return IntStream.range(1, times.length)
                .filter(i -> times[i] - times[i - 1] > lengths[i - 1])
                .count();
    }

    /** How many steps there are with those of the gaps. */
    long stepCount() {
        return times.length
                + IntStream.range(1, times.length)
                        .mapToLong(i -> (times[i] - times[i - 1] - lengths[i - 1]) / gapSteps[i - 1])
                        .sum();
    }

    /** The steps of the table's rows that have these times, of which none is off its step. */
    Steps steps(int[] rows) {
        int count = (int) stepCount();
        double[] edges = new double[count + 1];
        int[] laid = new int[count];
        long time = times[0];
        int place = 0;
        for (int step = 0; step <= count; step++) {
            edges[mirrored ? count - step : step] = mirrored ? -time : time;
            if (step < count) {
                boolean hasRow = time == times[place];
                laid[mirrored ? count - 1 - step : step] = hasRow ? rows[index(place)] : Steps.NO_ROW;
                time += hasRow ? lengths[place++] : gapSteps[place - 1];
            }
        }
        return Steps.ofSpans(edges, laid);
    }
}
