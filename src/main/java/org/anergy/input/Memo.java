package org.anergy.input;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * What reading a network has worked out, for the next network that needs the same: parsed tables, their times and
 * g-functions. It takes the files not to change while it lives. Many threads may share it.
 */
public final class Memo {
    private final Map<Object, Object> known = new ConcurrentHashMap<>();

    /** The immutable value for a key, which must hold all that the value depends on. A failure is not remembered. */
    public <V> V get(Record key, Class<V> kind, Supplier<V> work) {
        Object value = known.get(key);
        // The work is done outside the map's lock, since it is long and may ask for other values.
        if (value == null) {
            V found = work.get();
            value = Objects.requireNonNullElse(known.putIfAbsent(key, found), found);
        }
        return kind.cast(value);
    }
}
