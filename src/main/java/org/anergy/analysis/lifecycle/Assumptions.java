package org.anergy.analysis.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.network.economics.ComponentKind;
import org.anergy.network.economics.Economics;

/** Says in words what the figures of some kinds of plant assume, and keeps money apart from the rest. */
record Assumptions(Economics economics, List<ComponentKind> kinds) {
    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        List<ComponentKind> unpriced = assuming("investment", "maintenance");
        List<String> money = Stream.concat(rates(), unpriced.stream().map(ComponentKind::key))
                .toList();
        if (!money.isEmpty()) {
            sentences.add((unpriced.isEmpty() ? "Assumptions" : "Assumptions, in euros,")
                    + " stand in for what \"economics\" leaves out: " + String.join(", ", money) + ".");
        }
        List<ComponentKind> embodied = assuming("embodiedKgCo2");
        if (!embodied.isEmpty()) {
            sentences.add("Embodied CO2 is assumed for " + named(embodied) + ".");
        }
        // A kind that is named for its money needs no second mention.
        List<ComponentKind> lifetimes = assuming("lifetimeYears").stream()
                .filter(kind -> !unpriced.contains(kind))
                .toList();
        if (!lifetimes.isEmpty()) {
            sentences.add("The lifetime is assumed for " + named(lifetimes) + ".");
        }
        return sentences;
    }

    private Stream<String> rates() {
        List<String> assumed = economics.assumedRates();
        if (assumed.isEmpty()) {
            return Stream.empty();
        }
        return Stream.of(assumed.equals(Economics.ASSUMED.assumedRates()) ? "rates" : "some rates");
    }

    /** The kinds that leave out any of these keys. */
    private List<ComponentKind> assuming(String... keys) {
        return kinds.stream()
                .filter(kind -> economics.assumed(kind).stream()
                        .anyMatch(path -> Stream.of(keys).anyMatch(key -> path.endsWith("." + key))))
                .toList();
    }

    private String named(List<ComponentKind> some) {
        return some.equals(kinds)
                ? "every kind"
                : some.stream().map(ComponentKind::key).collect(Collectors.joining(", "));
    }
}
