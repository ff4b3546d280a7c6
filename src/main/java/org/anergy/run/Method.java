package org.anergy.run;

import java.util.function.Consumer;
import org.anergy.input.InputException;
import org.anergy.network.Network;
import org.anergy.planning.Control;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.planning.SitePlanner;
import org.anergy.planning.published.PublishedPlanner;
import org.anergy.planning.published.PublishedSettings;
import org.anergy.schedule.Past;

/** A way to plan one year. Those that a user can choose are records, so that their text tells them apart. */
public interface Method {
    Method DEFAULT = new Default();

    Method RULES = new Rules();

    Plan plan(Network network, Past past, PlanSettings settings, Consumer<String> progress);

    /** Anergy's own. */
    record Default() implements Method {
        @Override
        public Plan plan(Network network, Past past, PlanSettings settings, Consumer<String> progress) {
            return Planner.plan(network, past, settings, progress);
        }
    }

    /** The thesis's. */
    record Published(PublishedSettings published) implements Method {
        @Override
        public Plan plan(Network network, Past past, PlanSettings settings, Consumer<String> progress) {
            if (past.hours() > 0) {
                throw new InputException(
                        "The published method plans whole years only. Use the default method for this one.");
            }
            return SitePlanner.plan(
                    network,
                    past,
                    settings,
                    Control.OPTIMISED,
                    progress,
                    (grid, left, told) -> PublishedPlanner.plan(grid, left, published, told));
        }
    }

    /** An ordinary controller runs the network, and thermostats run the plants beside it. */
    record Rules() implements Method {
        @Override
        public Plan plan(Network network, Past past, PlanSettings settings, Consumer<String> progress) {

            return Planner.plan(network, past, settings, Control.RULES, progress);
        }
    }
}
