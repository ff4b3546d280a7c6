package org.anergy.solver;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/** Gives a model's variables and rows names that every solver reads. Dots divide a name into its parts. */
final class ExportNames {
    /** CBC takes 100 characters. This leaves room for the number of a namesake, and for the side of a range. */
    private static final int LONGEST_NAME = 85;

    private static final int LONGEST_PART = 48;

    /** A part that must be replaced keeps so many characters, and gets so many digits of its checksum. */
    private static final int KEPT_CHARACTERS = 20;

    private static final int CHECKSUM_DIGITS = 8;

    /** Some readers refuse long lines, even in comments, and a character may take four bytes. */
    private static final int LEGEND_CHARACTERS = 40;

    /** What either format, or one of its readers, would take for an operator or a separator. */
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_.]");

    /** A start that an LP reader could take for a number, an exponent, infinity or not-a-number. */
    private static final Pattern NUMBER_LIKE = Pattern.compile("(?i)[0-9.]|e[0-9e]|inf|nan");

    private final Set<String> taken = new HashSet<>();

    /** The short form of each part that was too long, or not in ASCII. */
    private final Map<String, String> replaced = new LinkedHashMap<>();

    /** Unsafe characters become underscores, and names that are then alike are numbered. */
    String of(String name) {
        List<String> parts = List.of(name.split("\\.", -1));
        String plain = joined(parts);
        if (plain.length() > LONGEST_NAME) {
            // The last two parts are the quantity and its step. The id before them may have dots of its own.
            int id = Math.max(1, parts.size() - 2);
            plain = shortened(String.join(".", parts.subList(0, id))) + "." + joined(parts.subList(id, parts.size()));
            plain = plain.length() > LONGEST_NAME ? shortened(name) : plain;
        }
        String base = plain.isEmpty() || NUMBER_LIKE.matcher(plain).lookingAt() ? "_" + plain : plain;
        String unique = base;
        for (int number = 2; !taken.add(unique); number++) {
            unique = base + "." + number;
        }
        return unique;
    }

    private String joined(List<String> parts) {
        return parts.stream()
                .map(part -> part.length() > LONGEST_PART || part.chars().anyMatch(c -> c > '~')
                        ? shortened(part)
                        : UNSAFE.matcher(part).replaceAll("_"))
                .collect(Collectors.joining("."));
    }

    private String shortened(String part) {
        return replaced.computeIfAbsent(part, whole -> {
            String latin = Normalizer.normalize(whole, Normalizer.Form.NFKD)
                    .replaceAll("\\p{M}", "")
                    .replaceAll("[^A-Za-z0-9]+", "_")
                    .replaceAll("^_|_$", "");
            CRC32 checksum = new CRC32();
            checksum.update(whole.getBytes(StandardCharsets.UTF_8));
            return (latin.isEmpty() ? "id" : latin.substring(0, Math.min(latin.length(), KEPT_CHARACTERS))) + "_"
                    + HexFormat.of().toHexDigits(checksum.getValue(), CHECKSUM_DIGITS);
        });
    }

    /** Comments that say what each short form stands for. A long original goes on in further lines. */
    String legend(String comment) {
        StringBuilder text = new StringBuilder();
        replaced.forEach((whole, brief) -> {
            int[] letters = whole.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ")
                    .codePoints()
                    .toArray();
            for (int from = 0; from < letters.length; from += LEGEND_CHARACTERS) {
                text.append(comment)
                        .append(' ')
                        .append(brief)
                        .append(from == 0 ? " = " : " + ")
                        .append(new String(letters, from, Math.min(LEGEND_CHARACTERS, letters.length - from)))
                        .append('\n');
            }
        });
        return text.toString();
    }
}
