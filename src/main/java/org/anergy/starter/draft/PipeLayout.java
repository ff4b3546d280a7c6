package org.anergy.starter.draft;

import java.util.Optional;
import org.anergy.starter.map.Attributes;

/** How the pipes of a network serve its buildings. */
public enum PipeLayout {
    /** One main runs in a loop. Each building and field takes fluid from it, and gives that back further on. */
    ONE_PIPE,

    /** Each trench holds a warm and a cold pipe, and each building and field lies between the two. */
    TWO_PIPE;

    /** The layout that a text such as "OnePipe" or "2-pipe" names. */
    public static Optional<PipeLayout> named(String text) {
        return switch (Attributes.key(text)) {
            case "onepipe", "1pipe", "singlepipe" -> Optional.of(ONE_PIPE);
            case "twopipe", "2pipe" -> Optional.of(TWO_PIPE);
            default -> Optional.empty();
        };
    }

    String word() {
        return this == ONE_PIPE ? "one-pipe" : "two-pipe";
    }
}
