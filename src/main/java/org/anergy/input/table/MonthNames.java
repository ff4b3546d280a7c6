package org.anergy.input.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of the months in English, German and French, whole or cut short. */
public final class MonthNames {
    /** Without accents, from January on. */
    private static final List<Pattern> NAMES = Stream.of(
                    "jan(?:uary?|v|vier)?",
                    "feb(?:ruary?)?|fev(?:r|rier)?",
                    "mar(?:ch|z|s)?|mrz|maerz",
                    "apr(?:il)?|avr(?:il)?",
                    "ma[yi]",
                    "jun[ei]?|juin",
                    "jul[yi]?|juil(?:let)?",
                    "aug(?:ust)?|aout?",
                    "sep(?:t|tember|tembre)?",
                    "o[ck]t(?:ober|obre)?",
                    "nov(?:ember|embre)?",
                    "de[cz](?:ember|embre)?")
            .map(Pattern::compile)
            .toList();

    private static final Pattern ACCENTS_AND_POINT = Pattern.compile("\\p{M}|\\.$");

    private MonthNames() {}

    /** The month that a cell names, counted from 1, or 0. */
    public static int number(String cell) {
        if (cell.isEmpty() || !Character.isLetter(cell.charAt(0))) {
            return 0;
        }
        String plain = ACCENTS_AND_POINT
                .matcher(Normalizer.normalize(cell.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("");
        return 1
                + IntStream.range(0, NAMES.size())
                        .filter(month -> NAMES.get(month).matcher(plain).matches())
                        .findFirst()
                        .orElse(-1);
    }
}
