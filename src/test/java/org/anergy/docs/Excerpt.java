package org.anergy.docs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a page shows of a longer text. A line of three dots stands for whatever is left out.
 *
 * <p>The words must be the same, but lines may be broken anywhere. A figure may be off by {@link #TOLERANCE} of itself,
 * or by one in its last decimal, since a plan differs a little from one platform to another.
 */
record Excerpt(String shown) {
    private static final double TOLERANCE = 0.02;

    private static final String GAP = "...";
    private static final Pattern NUMBER = Pattern.compile("\\d+(?:,\\d{3})*(?:\\.\\d+)?");
    private static final Pattern WORD = Pattern.compile(NUMBER + "|\\p{L}+|\\S");

    /** The first passage that the text lacks, or has in another place. */
    Optional<String> missingFrom(String text) {
        List<String> words = words(text);
        String[] passages = shown.split("(?m)^" + Pattern.quote(GAP) + "$", -1);
        int next = 0;
        for (int index = 0; index < passages.length; index++) {
            List<String> passage = words(passages[index]);
            int latest = words.size() - passage.size();
            int earliest = index == passages.length - 1 ? Math.max(next, latest) : next;
            int start = IntStream.rangeClosed(earliest, index == 0 ? Math.min(0, latest) : latest)
                    .filter(at -> IntStream.range(0, passage.size())
                            .allMatch(word -> agree(passage.get(word), words.get(at + word))))
                    .findFirst()
                    .orElse(-1);
            if (start < 0) {
                return Optional.of(passages[index].strip());
            }
            next = start + passage.size();
        }
        return Optional.empty();
    }

    /** Paths are read as on Linux. */
    private static List<String> words(String text) {
        return WORD.matcher(text.replace('\\', '/'))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static boolean agree(String shown, String real) {
        if (!NUMBER.matcher(shown).matches() || !NUMBER.matcher(real).matches()) {
            return shown.equals(real);
        }
        BigDecimal figure = new BigDecimal(shown.replace(",", ""));
        BigDecimal error =
                figure.subtract(new BigDecimal(real.replace(",", ""))).abs();
        return error.doubleValue() <= TOLERANCE * figure.doubleValue()
                || (figure.scale() > 0 && error.compareTo(figure.ulp()) <= 0);
    }
}
