package org.anergy.study.batch;

import java.util.List;
import java.util.Optional;
import org.anergy.network.Network;
import org.anergy.schedule.Schedule;

/** What a study asks. Every answer depends on the arguments alone, so that shards and resumed runs agree. */
public interface Question {
    /**
     * All the cases that these outcomes show to be needed, those that have an outcome included. It is asked first with
     * none, and then again until it names no new case. The planner's scatter is measured on the first case.
     */
    List<Case> cases(Outcomes known);

    /** Whether its answer rests on small differences between plans, so that their scatter and ties must be known. */
    default boolean needsScatter() {
        return true;
    }

    /**
     * The case from whose plan and prices the search of another starts, if any. That must have been named no later than
     * the case itself, and the neighbours of neighbours must come to an end.
     *
     * @param first the study's first case, which starts from nothing
     */
    default Optional<Case> neighbour(Case later, Case first) {
        return Optional.of(first);
    }

    /** Cases whose plans may be open to this one too. It takes over a better one that passes its own check. */
    default List<Case> narrower(Case wider, Outcomes all) {
        return List.of();
    }

    /** Fits a narrower case's schedule to the wider one's network, before it is checked there. */
    default void adapt(Network wider, Schedule schedule) {}

    /** Some or all of the cases may have failed. */
    Answer answer(Outcomes all);
}
