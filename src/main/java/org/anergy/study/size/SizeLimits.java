package org.anergy.study.size;

import java.util.List;
import java.util.Optional;
import org.anergy.input.InputException;
import org.anergy.input.Spelling;
import org.anergy.input.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * What the user lets a sizing vary.
 *
 * @param fields the ids of the fields; none for all that can be varied
 * @param boreholes {@code LOW:HIGH} for the boreholes of these fields together
 * @param depthM {@code LOW:HIGH} for their depth, which is then varied in place of their number
 */
public record SizeLimits(
        List<String> fields,
        @Nullable String boreholes,
        @Nullable String depthM) {
    public SizeLimits {
        fields = List.copyOf(fields);
        if (boreholes != null && depthM != null) {
            throw new InputException("Give either --boreholes or --depth, for only one of them is varied. Fix the other"
                    + " with --set, as in 'fields.*.depthM=200'.");
        }
    }

    /** The ends of a range, both of which belong to it. */
    record Ends(double low, double high) {}

    boolean variesDepth() {
        return depthM != null;
    }

    String flag() {
        return variesDepth() ? "--depth" : "--boreholes";
    }

    /** The user's range, which must lie within what the fields allow. Empty if none was given. */
    Optional<Ends> within(double least, double most, String why) {
        String text = depthM != null ? depthM : boreholes;
        if (text == null) {
            return Optional.empty();
        }
        String[] ends = text.split(":", -1);
        double low = Table.parse(ends[0].strip());
        double high = ends.length == 2 ? Table.parse(ends[1].strip()) : Double.NaN;
        String asker = flag() + " " + text + ": ";
        if (!(low <= high)) {
            throw new InputException(asker + "it must have the form LOW:HIGH with the lesser first, as in "
                    + (variesDepth() ? "80:250." : "5:40."));
        }
        if (low < least || high > most || !(variesDepth() || (low == Math.rint(low) && high == Math.rint(high)))) {
            throw new InputException(asker + "both must be " + (variesDepth() ? "" : "whole numbers ") + "from "
                    + Spelling.plain(least) + " to " + Spelling.plain(most) + why + ".");
        }
        return Optional.of(new Ends(low, high));
    }
}
