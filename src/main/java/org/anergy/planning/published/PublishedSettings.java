package org.anergy.planning.published;

import org.anergy.planning.days.TimeMethod;
import org.jspecify.annotations.Nullable;

/**
 * What the published method needs beyond the settings of any plan.
 *
 * @param profile the one flow profile to use, or null to search for the best
 */
public record PublishedSettings(
        TimeMethod timeMethod, @Nullable FlowProfile profile) {
    public static PublishedSettings of(TimeMethod timeMethod) {
        return new PublishedSettings(timeMethod, null);
    }
}
