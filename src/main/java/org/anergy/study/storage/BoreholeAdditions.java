package org.anergy.study.storage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.anergy.input.network.NetworkDocument;
import org.anergy.network.Collector;
import org.anergy.network.Field;

/** The further boreholes worth trying in a field. They are like the others, and go on filling its rows. */
final class BoreholeAdditions {
    /** Shares of the field: enough to show above the planner's scatter, and no more than a second field. */
    private static final double[] SHARES = {0.25, 0.5, 1};

    private final NetworkDocument document;
    private final Scope scope;

    BoreholeAdditions(NetworkDocument document, Scope scope) {
        this.document = document;
        this.scope = scope;
    }

    /** Why none are tried there. */
    Optional<String> obstacle(Field field) {
        if (field.collector() instanceof Collector.Loop) {
            return Optional.of("a horizontal loop takes no boreholes; size it with anergy design");
        }
        if (document.value(path(field, "gFunction")).isPresent()) {
            return Optional.of("a gFunction file holds for today's boreholes only");
        }
        if (document.value(path(field, "coordinates")).isPresent()) {
            return Optional.of("coordinates do not say where more boreholes would stand");
        }
        if (!field.historyKw().isZero()) {
            return Optional.of("new boreholes would wrongly share the history of the old ones");
        }
        return number(field, "spacingM", 0) > 2 * number(field, "radiusM", 0)
                ? Optional.empty()
                : Optional.of("a second borehole needs a spacingM");
    }

    /** From the fewest. */
    List<Addition> at(Field field) {
        double count = number(field, "boreholes", 1);
        IntStream added = scope.boreholes().isEmpty()
                ? DoubleStream.of(SHARES).mapToInt(share -> (int) Math.max(1, Math.round(share * count)))
                : scope.boreholes().stream().mapToInt(Integer::intValue);
        return added.sorted()
                .distinct()
                .mapToObj(more -> new Addition(
                        Addition.Kind.BOREHOLES,
                        field.id(),
                        more,
                        new TreeMap<>(Map.of(
                                path(field, "boreholes"), Addition.plain(count + more),
                                path(field, "columns"), Addition.plain(number(field, "columns", 1))))))
                .toList();
    }

    private double number(Field field, String key, double fallback) {
        return document.number(path(field, key)).orElse(fallback);
    }

    private static String path(Field field, String key) {
        return "fields." + field.id() + "." + key;
    }
}
