package org.anergy.study.batch;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Comparator;
import org.anergy.network.Objective;
import org.anergy.report.life.LifeReport;
import org.jspecify.annotations.Nullable;

/**
 * What became of a case. It is always read from the case's folder, so it is the same whichever run planned it.
 *
 * @param failure why there is no plan; every figure is then NaN
 */
public record Outcome(
        Case of, Path folder, JsonNode summary, @Nullable String failure) {
    /** Less is rounding, as in the exit code of a single plan. */
    static final double UNMET_KWH = 0.01;

    /** The name of the only stage of a plan that was another case's. */
    static final String TAKEN_OVER = "Taken over";

    /** The least unmet demand first, as the planner has it, and then the least of what was minimised. */
    public static final Comparator<Outcome> BEST_FIRST = Comparator.<Outcome>comparingDouble(
                    outcome -> outcome.leavesDemandUnmet() ? outcome.unmetKwh() : 0)
            .thenComparingDouble(Outcome::minimised);

    public String name() {
        return of.name();
    }

    public boolean planned() {
        return failure == null;
    }

    /** The number under these keys of {@code summary.json}, or NaN. Where a life has a mean of it, this is the mean. */
    public double number(String... keys) {
        JsonNode node = summary.path(LifeReport.KEY).has(keys[0]) ? summary.path(LifeReport.KEY) : summary;
        for (String key : keys) {
            node = node.path(key);
        }
        return node.isNumber() ? node.doubleValue() : Double.NaN;
    }

    public double emissionsT() {
        return number("emissionsT");
    }

    /** The year's energy bill. */
    public double cost() {
        return number("cost");
    }

    public double savingPercent() {
        return 100 * number("saving");
    }

    /** The saving that the first stage expected on its typical days. */
    public double estimatePercent() {
        return 100 * summary.path("stages").path(0).path("saving").asDouble(Double.NaN);
    }

    public double unmetKwh() {
        return number("unmetKwh");
    }

    public boolean leavesDemandUnmet() {
        return unmetKwh() > UNMET_KWH;
    }

    boolean cutShort() {
        return summary.path("cutShort").asBoolean();
    }

    boolean takenOver() {
        return summary.path("stages").path(0).path("name").asText().equals(TAKEN_OVER);
    }

    boolean hasWarnings() {
        return !summary.path("warnings").isEmpty();
    }

    /** What the case's own objective makes of its plan. */
    public double minimised() {
        return valueUnder(of.approach().objective());
    }

    double valueUnder(Objective objective) {
        return objective.total(emissionsT(), cost());
    }

    double baselineSizeUnder(Objective objective) {
        return Math.abs(objective.total(number("baselineEmissionsT"), number("baselineCost")));
    }

    /** The proven bound in the unit of the case's objective. */
    double lowerBound() {
        Objective objective = of.approach().objective();
        return objective.countsCost()
                ? number("objective", "lowerBoundCostWithCo2")
                : objective.total(number("lowerBoundT"), 0);
    }
}
