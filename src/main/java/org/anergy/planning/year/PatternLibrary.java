package org.anergy.planning.year;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.anergy.planning.hour.Pattern;

/** Patterns that suited some hours, to start other hours from. */
final class PatternLibrary {
    /** A random rival is one of this many most alike. */
    private static final int RIVAL_POOL = 20;

    private final HourKinds kinds;
    private final List<Entry> entries;

    record Entry(int hour, Pattern pattern) {}

    /** The samplers' patterns as they are now. */
    PatternLibrary(HourKinds kinds, List<BlockSampler> samplers) {
        this.kinds = kinds;
        entries = new ArrayList<>();
        for (BlockSampler sampler : samplers) {
            for (int index = 0; index < sampler.patterns.length; index++) {
                add(sampler.samples.get(index).hour(), sampler.patterns[index]);
            }
        }
    }

    /** The entries of another year's library. */
    static PatternLibrary of(HourKinds kinds, List<Entry> entries) {
        PatternLibrary library = new PatternLibrary(kinds, List.of());
        library.entries.addAll(entries);
        return library;
    }

    List<Entry> entries() {
        return List.copyOf(entries);
    }

    void add(int hour, Pattern pattern) {
        entries.add(new Entry(hour, pattern));
    }

    /** The patterns of the hours most like the given one, the closest first. */
    List<Pattern> mostLike(int hour, int count) {
        return mostLike(hour, count, Integer.MAX_VALUE);
    }

    private List<Pattern> mostLike(int hour, int count, int withinHours) {
        List<Pattern> closest = new ArrayList<>(count + 1);
        double[] distances = new double[count + 1];
        for (Entry entry : entries) {
            if (Math.abs(entry.hour - hour) > withinHours) {
                continue;
            }
            double distance = kinds.distance(hour, entry.hour);
            int place = closest.size();
            if (place < count || distance < distances[count - 1]) {
                for (; place > 0 && distances[place - 1] > distance; place--) {
                    distances[place] = distances[place - 1];
                }
                distances[place] = distance;
                closest.add(place, entry.pattern);
                closest.subList(Math.min(count, closest.size()), closest.size()).clear();
            }
        }
        return closest;
    }

    /** Two patterns of hours that are somewhat like a sample hour, and no further from it in time than so much. */
    List<Pattern> someLike(int hour, int withinHours, SplittableRandom random) {
        List<Pattern> pool =
                mostLike(hour, withinHours == Integer.MAX_VALUE ? RIVAL_POOL : RIVAL_POOL / 4, withinHours);
        return List.of(pool.get(random.nextInt(pool.size())), pool.get(random.nextInt(pool.size())));
    }
}
