package org.anergy.input.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anergy.input.InputException;
import org.anergy.input.Location;

/** Collects what is wrong or doubtful in a document, so that one run reports all of it. */
final class Problems {
    /** More lines than this scroll the first problem, which often causes the rest, off the screen. */
    private static final int MOST_SHOWN = 30;

    private record Problem(Location location, String text) {}

    /** A mistake in a value that several edges share is one problem. */
    private final Map<Problem, Set<String>> owners = new LinkedHashMap<>();

    void add(Location location, String text) {
        add(location, "", text);
    }

    /** Notes a problem of an owner, such as "cluster A". */
    void add(Location location, String owner, String text) {
        owners.computeIfAbsent(new Problem(location, text), absent -> new LinkedHashSet<>())
                .add(owner);
    }

    /** A line for each, in the order of the file. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        owners.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        entry -> entry.getKey().location().line()))
                .limit(MOST_SHOWN)
                .forEach(entry -> lines.add(line(entry.getKey(), entry.getValue())));
        if (owners.size() > MOST_SHOWN) {
            lines.add("... and " + (owners.size() - MOST_SHOWN) + " more.");
        }
        return lines;
    }

    void throwIfAny() {
        if (!owners.isEmpty()) {
            throw new InputException(String.join("\n", lines()));
        }
    }

    private static String line(Problem problem, Set<String> owners) {
        String first = owners.iterator().next();
        String others = owners.size() > 1 ? " and " + (owners.size() - 1) + " more" : "";
        return problem.location() + ": " + (first.isEmpty() ? "" : first + others + ", ") + problem.text();
    }
}
