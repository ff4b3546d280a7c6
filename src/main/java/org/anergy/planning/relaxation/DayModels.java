package org.anergy.planning.relaxation;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.days.TimeMethod;
import org.anergy.planning.days.TypicalDays;
import org.anergy.solver.LinearModel;
import org.anergy.solver.Solution;

/**
 * The published method's two MILPs for one network and one set of typical days. A solve gives no answer if its time
 * runs out or it finds no solution; otherwise its answer does not depend on the clock.
 */
public final class DayModels {
    /** Edges times steps in a model that is solved. The time for a linear program grows with about its square. */
    private static final int MOST_CONDUITS = 1200;

    /** The steps into which a day divides evenly, the finest first. */
    private static final List<Integer> STEPS_PER_DAY = List.of(24, 12, 8, 6, 4, 3, 2, 1);

    /** Fortnights, for the ground and the stores. Daily periods make every solve several times slower. */
    private static final int PERIODS = 26;

    private final Network network;
    private final Objective objective;
    private final TypicalDays days;
    private final Resolution solved;
    private final Resolution exported;

    public DayModels(Network network, Objective objective, TypicalDays days, TimeMethod method) {
        this.network = network;
        this.objective = objective;
        this.days = days;
        int realDays = days.sequence().length;
        long perStep = (long) network.edges().size() * (method == TimeMethod.M2 ? realDays : days.count());
        int stepsPerDay = STEPS_PER_DAY.stream()
                .filter(steps -> steps * perStep <= MOST_CONDUITS)
                .findFirst()
                .orElse(1);
        solved = new Resolution(stepsPerDay, false, PERIODS, PERIODS, method);
        exported = new Resolution(TypicalDays.HOURS_PER_DAY, false, realDays, network.hours(), method);
    }

    /** How many steps a day has in the models that are solved: fewer on a larger network. */
    public int stepsPerDay() {
        return solved.stepsPerDay();
    }

    /**
     * Solves the McCormick MILP coarsely with its direction binaries, and then finely with those directions pinned.
     *
     * @return the coarse answer and then the fine one, as far as each was found
     */
    public List<RelaxedEstimate> solveMcCormick(Supplier<Duration> timeLeft) {
        RelaxedModel coarse = new RelaxedModel(network, objective, days, Resolution.COARSE);
        Solution directed = new Rounding(coarse, timeLeft).solve();
        if (!directed.found()) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(coarse.estimate(directed)), solve(coarse.directions(directed), timeLeft).stream())
                .toList();
    }

    /** Solves the MILP at flows, by edge and hour, that balance and are steady within each of the model's steps. */
    public Optional<RelaxedEstimate> solveAtFlows(double[][] flowsKgPerS, Supplier<Duration> timeLeft) {
        return solve(Routing.given(flowsKgPerS), timeLeft);
    }

    /** The McCormick MILP in full, with names: hourly steps, every direction binary, and the ground day by day. */
    public LinearModel mcCormickModel() {
        return new RelaxedModel(network, objective, days, exported, Routing.FREE, true).formulation.model;
    }

    /** The same at given flows. */
    public LinearModel modelAtFlows(double[][] flowsKgPerS) {
        return new RelaxedModel(network, objective, days, exported, Routing.given(flowsKgPerS), true).formulation.model;
    }

    private Optional<RelaxedEstimate> solve(Routing routing, Supplier<Duration> timeLeft) {
        RelaxedModel model = new RelaxedModel(network, objective, days, solved, routing, false);
        Solution solution = new Dive(model.formulation, timeLeft).solve();
        return solution.found() ? Optional.of(model.estimate(solution)) : Optional.empty();
    }
}
