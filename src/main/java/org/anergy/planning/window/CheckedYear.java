package org.anergy.planning.window;

import java.util.stream.IntStream;
import org.anergy.network.Field;
import org.anergy.planning.year.YearProblem;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;

/**
 * A schedule with what the simulator makes of it, so that two can be compared.
 *
 * @param problem holds the yearly directions that the schedule has chosen
 * @param cost the objective, and what the year costs the later ones of a life
 * @param charges for its starts and reversals
 */
public record CheckedYear(YearProblem problem, Schedule schedule, Replay replay, double cost, double charges) {
    /** Smaller differences between two years are rounding. */
    private static final double SAME_UNMET_KWH = 0.01;

    private static final double SAME_COST_SHARE = 1e-7;

    public static CheckedYear of(YearProblem problem, Schedule schedule) {
        double cost = problem.costOf(schedule);
        for (Field field : problem.network.fields()) {
            double[] extractionKw = schedule.extractionKw(field);
            cost += IntStream.range(problem.past.hours(), extractionKw.length)
                    .mapToDouble(hour -> problem.laterPrice(hour) * extractionKw[hour])
                    .sum();
        }
        return new CheckedYear(
                problem,
                schedule,
                Simulator.replay(problem.network, schedule),
                cost,
                problem.tariff.chargesOf(schedule));
    }

    /** Whether one year is better than another: less unmet demand comes first, and then a lower cost. */
    public static boolean isBetter(Figures figures, double cost, Figures other, double otherCost) {
        double moreUnmetKwh = figures.unmetKwh() - other.unmetKwh();
        return Math.abs(moreUnmetKwh) > SAME_UNMET_KWH
                ? moreUnmetKwh < 0
                : cost < otherCost - SAME_COST_SHARE * Math.abs(otherCost);
    }

    /** Whether it passes the simulator, and is better than another year if that does too. */
    public boolean beats(CheckedYear other, boolean withCharges) {
        return replay.passed()
                && (!other.replay.passed()
                        || isBetter(
                                replay.figures(),
                                cost + (withCharges ? charges : 0),
                                other.replay.figures(),
                                other.cost + (withCharges ? other.charges : 0)));
    }

    public boolean leavesDemandUnmet() {
        return replay.figures().unmetKwh() > SAME_UNMET_KWH;
    }

    /** What the windows minimise. */
    double score() {
        return cost + charges + problem.tariff.unmetPrice() * replay.figures().unmetKwh();
    }
}
