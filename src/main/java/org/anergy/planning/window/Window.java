package org.anergy.planning.window;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Some hours of the year that are solved together. Its <em>steps</em> number them in their order. */
final class Window {
    private final int[] hours;

    Window(IntStream hours) {
        this.hours = hours.sorted().distinct().toArray();
    }

    int steps() {
        return hours.length;
    }

    int hour(int step) {
        return hours[step];
    }

    /** Negative for an hour outside the window. */
    int step(int hour) {
        return Arrays.binarySearch(hours, hour);
    }

    boolean contains(int hour) {
        return step(hour) >= 0;
    }

    IntStream hours() {
        return Arrays.stream(hours);
    }
}
