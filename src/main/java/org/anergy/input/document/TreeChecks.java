package org.anergy.input.document;

import java.util.Map;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.Spelling;

/** What holds for a document in either syntax: no key twice, and a size and a depth within limits. */
final class TreeChecks {
    /** A network nests six deep. */
    static final int MOST_DEPTH = 32;

    /** Room for the coordinates of 300,000 boreholes. */
    static final int MOST_VALUES = 1_000_000;

    private final Problems repeated = new Problems();
    private int values;

    int values() {
        return values;
    }

    /** Counts values, the deepest of which lies inside so many objects and lists. */
    void count(int more, int depth, Location location) {
        values += more;
        if (depth > MOST_DEPTH) {
            throw new InputException(location + ": objects and lists nest more than " + MOST_DEPTH
                    + " deep here, the most that is read.");
        }
        if (values > MOST_VALUES) {
            throw new InputException(location + ": the document passes " + MOST_VALUES
                    + " values here, the most that are read. An alias counts as all that it stands for.");
        }
    }

    void put(Map<String, Node> entries, String key, Location location, Node value) {
        Node earlier = entries.putIfAbsent(key, value);
        if (earlier != null) {
            repeated.add(
                    location,
                    Spelling.brief(key) + " is given twice, here and "
                            + earlier.location().mention() + ". Remove one.");
        }
    }

    void finish() {
        repeated.throwIfAny();
    }
}
