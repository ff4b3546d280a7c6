package org.anergy.planning;

import java.util.List;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Replay;
import org.jspecify.annotations.Nullable;

/**
 * A schedule that passed the simulator, with the simulator's figures.
 *
 * @param lowerBound a proven value of the objective, in its unit, that no plan of the year undercuts
 * @param notes what the user should know, such as a fallback that was taken
 * @param cutShort whether the time limit ended the search, so that another run may give another plan
 * @param byRules what an ordinary controller would make of the same year; null where the plan was not set beside one
 * @param experience what a like year can start from
 */
public record Plan(
        Schedule schedule,
        Replay replay,
        double lowerBound,
        List<Stage> stages,
        List<String> notes,
        boolean cutShort,
        @Nullable Figures byRules,
        Experience experience) {
    public Plan(
            Schedule schedule,
            Replay replay,
            double lowerBound,
            List<Stage> stages,
            List<String> notes,
            boolean cutShort) {
        this(schedule, replay, lowerBound, stages, notes, cutShort, null, Experience.NONE);
    }

    public Plan {
        stages = List.copyOf(stages);
        notes = List.copyOf(notes);
    }

    public Plan withExperience(Experience changed) {
        return new Plan(schedule, replay, lowerBound, stages, notes, cutShort, byRules, changed);
    }
}
