package org.anergy.starter.draft;

import java.util.HashSet;
import java.util.Set;
import org.anergy.input.Spelling;
import org.anergy.starter.map.Attribute;
import org.anergy.starter.map.Attributes;
import org.anergy.starter.map.Feature;

/** Gives out ids that need no quotes, suit a path of {@code --set}, and differ in more than case or punctuation. */
final class DraftNames {
    private static final int LONGEST = 40;

    private final Set<String> taken = new HashSet<>(Set.of("null", "true", "false", "hours"));
    private int junctions;

    /** A feature's id, unless that is a serial number and it has a name. */
    String of(Feature feature, String kind, int number) {
        String id = feature.attributes().id();
        String name = feature.attributes().text(Attribute.NAME).orElse("");
        String text = !id.isEmpty() && (!Attributes.isSerial(id) || (name.isEmpty() && id.length() < LONGEST / 2))
                ? id
                : name;
        String slug = Spelling.composed(text)
                .replaceAll("[^\\p{L}\\p{N}_]+", "-")
                .replaceFirst("(?<=^.{" + LONGEST + "}).+", "")
                .replaceAll("^[-_]+|-$", "");
        return unique(
                slug.isEmpty() ? kind + "-" + number : Character.isDigit(slug.charAt(0)) ? kind + "-" + slug : slug);
    }

    String junction() {
        return unique("j" + ++junctions);
    }

    String unique(String wanted) {
        String name = wanted;
        for (int copy = 2; !taken.add(Attributes.key(name)); copy++) {
            name = wanted + "-no" + copy;
        }
        return name;
    }
}
