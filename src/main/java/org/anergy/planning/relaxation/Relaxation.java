package org.anergy.planning.relaxation;

import java.util.Optional;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.days.TimeMethod;
import org.anergy.planning.days.TypicalDays;
import org.anergy.planning.year.Deadline;
import org.anergy.planning.year.YearProposal;

/**
 * The first stage of planning. The McCormick MILP decides what holds for the whole year and no single hour can: yearly
 * directions and the sizes of stores.
 *
 * <p>It also gives the hourly stage its first flows, loads and ground prices. The prices are the duals of the linear
 * program at the chosen binaries.
 */
public final class Relaxation {
    /** Nodes of branch and bound. More close the gap further, but typical days do not repay that. */
    public static final int NODES = 100;

    private Relaxation() {}

    /** What the MILP claims, and what it hands to the real hours. */
    public record Answer(RelaxedEstimate estimate, YearProposal proposal) {}

    /** Whether a direction or a store's size is still to be chosen for the year. It costs next to nothing to ask. */
    public static boolean hasChoices(Network network, boolean sizesAreOpen) {
        boolean directions = network.directions() == DirectionRule.YEARLY
                && network.edges().stream()
                        .anyMatch(edge -> edge.link().direction() == Direction.EITHER
                                && edge.link().maxFlowKgPerS() > 0);
        return directions
                || (sizesAreOpen
                        && network.clusters().stream()
                                .flatMap(cluster -> cluster.all(HeatStore.class).stream())
                                .anyMatch(store -> store.minCapacityKwh() < store.maxCapacityKwh()));
    }

    /**
     * The same input and seed give the same answer, unless the deadline cuts the search.
     *
     * @return empty if the time ran out or no solution was found
     */
    public static Optional<Answer> solve(
            Network network, Objective objective, int typicalDays, long seed, Deadline deadline) {
        if (deadline.passed()) {
            return Optional.empty();
        }
        TypicalDays days = TypicalDays.of(network, objective, typicalDays, seed);
        DayMilp milp = new DayModels(network, objective, days, TimeMethod.M1).directions(deadline);
        return milp.solve(NODES)
                .map(found -> new Answer(
                        found,
                        new YearProposal(
                                found.headings(), found.flowsKgPerS(), found.storeSizesKwh(), milp.groundCourses())));
    }
}
