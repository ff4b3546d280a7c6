package org.anergy.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.anergy.input.InputException;
import org.anergy.planning.PlanningException;
import org.anergy.report.life.LifeFigures;
import org.anergy.simulation.Figures;

/** An ordinary controller's years of a life, run beside the planned ones. Only their figures are kept. */
final class RulesBeside {
    /** Smaller differences between two lives are rounding. */
    private static final double SAME_UNMET_KWH = 0.01;

    private static final double SAME_SAVING = 1e-7;

    private final YearChain chain;
    private final List<Figures> years = new ArrayList<>();
    private boolean failed;

    RulesBeside(YearChain chain) {
        this.chain = chain;
    }

    /** Runs the next year while the given work is done. */
    void during(Runnable work) {
        ForkJoinTask<?> ruling = ForkJoinTask.adapt(this::runYear).fork();
        try {
            work.run();
        } finally {
            ruling.join();
        }
    }

    /** The first so many years; none if the rules could not keep the network's limits in them. */
    List<Figures> first(int count) {
        return years.size() < count ? List.of() : years.subList(0, count);
    }

    /** Less unmet demand comes first. A network that asks for calm gives up some saving for it. */
    static boolean areBetter(LifeFigures life) {
        return life.rules()
                .filter(rules -> Math.abs(rules.unmetKwh() - life.unmetKwh()) > SAME_UNMET_KWH
                        ? rules.unmetKwh() < life.unmetKwh()
                        : !life.network().operation().asksForCalm() && rules.saving() > life.saving() + SAME_SAVING)
                .isPresent();
    }

    private void runYear() {
        try {
            if (!failed) {
                years.add(chain.next().plan().replay().figures());
            }
        } catch (PlanningException | InputException e) {
            // The plan itself meets the same input, and reports what is wrong with it.
            failed = true;
        }
    }
}
