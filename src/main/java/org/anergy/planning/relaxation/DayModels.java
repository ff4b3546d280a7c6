package org.anergy.planning.relaxation;

import java.util.List;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.days.TimeMethod;
import org.anergy.planning.days.TypicalDays;
import org.anergy.planning.year.Deadline;
import org.anergy.solver.LinearModel;

/**
 * The MILPs of one network and one set of typical days. A solve gives no answer if its time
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

    /** The McCormick MILP with its direction binaries, at one step a day and always under M1. */
    public DayMilp directions(Deadline deadline) {
        return new DayMilp(new RelaxedModel(network, objective, days, Resolution.COARSE), deadline);
    }

    /** The McCormick MILP in finer steps, with the directions that a coarse answer chose. */
    public DayMilp pinned(RelaxedEstimate directed, Deadline deadline) {
        return milp(Routing.pinned(directed.headings()), deadline);
    }

    /** The MILP at flows, by edge and hour, that balance and are steady within each of the model's steps. */
    public DayMilp atFlows(double[][] flowsKgPerS, Deadline deadline) {
        return milp(Routing.given(flowsKgPerS), deadline);
    }

    /** The McCormick MILP in full, with names: hourly steps, every direction binary, and the ground day by day. */
    public LinearModel mcCormickModel() {
        return new RelaxedModel(network, objective, days, exported, Routing.FREE, true).formulation.model;
    }

    /** The same at given flows. */
    public LinearModel modelAtFlows(double[][] flowsKgPerS) {
        return new RelaxedModel(network, objective, days, exported, Routing.given(flowsKgPerS), true).formulation.model;
    }

    private DayMilp milp(Routing routing, Deadline deadline) {
        return new DayMilp(new RelaxedModel(network, objective, days, solved, routing, false), deadline);
    }
}
