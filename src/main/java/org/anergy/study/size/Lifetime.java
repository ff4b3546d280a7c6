package org.anergy.study.size;

import org.anergy.input.InputException;
import org.anergy.input.network.NetworkFile;
import org.anergy.network.Network;
import org.jspecify.annotations.Nullable;

/** How long a field must last. */
final class Lifetime {
    private Lifetime() {}

    /** The years that were asked for, or else those of the ground rule, or else those of the economics. */
    static int years(Network network, @Nullable Integer asked) {
        int ruled = Math.max(network.groundRule().years(), network.groundRule().plannedYears());
        int years =
                asked != null ? asked : ruled > 1 ? ruled : network.economics().years();
        if (years < 1 || years > NetworkFile.MOST_YEARS) {
            throw new InputException("A life of " + years + " years cannot be sized for. Give --years from 1 to "
                    + NetworkFile.MOST_YEARS + ".");
        }
        return years;
    }
}
