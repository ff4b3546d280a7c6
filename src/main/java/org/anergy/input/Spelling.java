package org.anergy.input;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The wording that messages about input share. */
public final class Spelling {
    /** A longer list of names would bury the message. */
    private static final int MOST_LISTED = 30;

    /** Longer than any name or path that a person types. */
    private static final int LONGEST_SHOWN = 200;

    private Spelling() {}

    /** A number without an exponent or trailing zeros. */
    public static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    public static String listed(Collection<String> names) {
        String shown = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? shown + ", ..." : shown;
    }

    /** The name that a word most likely misspells or cuts short, if any is close. */
    public static Optional<String> nearest(String word, Collection<String> names) {
        String typed = word.toLowerCase(Locale.ROOT);
        return names.stream()
                .filter(name -> isClose(typed, name.toLowerCase(Locale.ROOT)))
                .min(Comparator.comparingInt(name -> edits(typed, name.toLowerCase(Locale.ROOT))));
    }

    /** " Did you mean ...?" for the nearest name, or nothing if none is close. */
    public static String suggestion(String word, Collection<String> names) {
        return nearest(word, names).map(near -> " Did you mean " + near + "?").orElse("");
    }

    /** A name with each accent joined to its letter, so that two names that look the same are the same. */
    public static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** A text cut to what one line of a message can show. */
    public static String brief(String text) {
        String cut = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return cut.replace("\n", "\\n").replace("\t", "\\t").replaceAll("\\p{Cntrl}", "?");
    }

    /** A sentence on what a word processor or a web page left in a text that only looks right; else nothing. */
    public static String lookalikeIn(String text) {
        if (text.chars().anyMatch(c -> c >= '\u2018' && c <= '\u201E')) {
            return " Replace the curly quotes with straight ones.";
        }
        if (text.chars().anyMatch(c -> c == '\u2212' || c == '\u2013')) {
            return " Replace the long dash with a plain minus.";
        }
        return text.chars().anyMatch(c -> c == '\u00A0' || c == '\u202F' || c == '\u200B')
                ? " It has a no-break or an invisible space; type it again."
                : "";
    }

    private static boolean isClose(String typed, String name) {
        int allowed = Math.max(2, name.length() / 3);
        return (Math.abs(typed.length() - name.length()) <= allowed && edits(typed, name) <= allowed)
                || (typed.length() > 2 && name.startsWith(typed));
    }

    /** How many letters must be added, dropped, changed or swapped with the next: the string alignment distance. */
    public static int edits(String whole, String other) {
        String a = whole.substring(0, Math.min(whole.length(), LONGEST_SHOWN));
        String b = other.substring(0, Math.min(other.length(), LONGEST_SHOWN));
        int[] above = new int[0];
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] next = new int[row.length];
            next[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = row[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                next[j] = Math.min(replaced, Math.min(row[j], next[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    next[j] = Math.min(next[j], above[j - 2] + 1);
                }
            }
            above = row;
            row = next;
        }
        return row[b.length()];
    }
}
