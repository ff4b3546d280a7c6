package org.anergy.starter.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What an import assumed, and what it warns of. A sentence that holds for several features is kept once. */
public final class Remarks {
    private final Map<String, Set<String>> assumptions = new LinkedHashMap<>();
    private final Map<String, Set<String>> warnings = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** A value that the user did not give, with the features for which it stands in. */
    public void assume(String sentence, String... features) {
        assumptions.computeIfAbsent(sentence, absent -> new LinkedHashSet<>()).addAll(List.of(features));
    }

    /** Something that was left out or looks wrong. */
    public void warn(String sentence, String... features) {
        warnings.computeIfAbsent(sentence, absent -> new LinkedHashSet<>()).addAll(List.of(features));
    }

    /** What was read, where that is not plain to see. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    /** Each names at most so many features. */
    public List<String> assumptions(int mostFeatures) {
        return sentences(assumptions, mostFeatures);
    }

    /** Each names all its features. */
    public List<String> warnings() {
        return sentences(warnings, Integer.MAX_VALUE);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    private static List<String> sentences(Map<String, Set<String>> remarks, int mostFeatures) {
        List<String> sentences = new ArrayList<>();
        remarks.forEach((sentence, features) -> {
            String named = features.stream().limit(mostFeatures).collect(Collectors.joining(", "));
            String rest = features.size() > mostFeatures ? " and " + (features.size() - mostFeatures) + " more" : "";
            sentences.add(features.isEmpty() ? sentence : named + rest + ": " + sentence);
        });
        return sentences;
    }
}
