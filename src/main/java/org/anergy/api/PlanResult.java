package org.anergy.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.anergy.report.PlannedYear;
import org.anergy.report.ResultFolder;
import org.anergy.report.TextSummary;

/** A plan for every hour of one year or more, which has passed the exact replay. */
public final class PlanResult {
    private final List<PlannedYear> years;

    PlanResult(List<PlannedYear> years) {
        this.years = List.copyOf(years);
    }

    /** The first year's figures, as the replay found them. */
    public Totals totals() {
        return new Totals(years.get(0).figures());
    }

    /** The figures of each year, in order. */
    public List<Totals> totalsByYear() {
        return years.stream().map(year -> new Totals(year.figures())).toList();
    }

    /** Tonnes of CO2 below which no plan of the first year can come, by proof; empty for cost, or for a life. */
    public OptionalDouble lowerBoundT() {
        return known(years.get(0).lowerBoundT());
    }

    /** The same for the first year's cost with its CO2 price; empty if emissions were minimised. */
    public OptionalDouble lowerBoundCostWithCo2() {
        return known(years.get(0).lowerBoundCost());
    }

    /** What the user should know about this plan, such as a fallback that was taken. */
    public List<String> notes() {
        return TextSummary.ofAllYears(years, PlannedYear::notes);
    }

    /** Why the figures may promise more than a plant would give. The wording may change. */
    public List<String> warnings() {
        return TextSummary.ofAllYears(years, PlannedYear::warnings);
    }

    /** Whether the time limit or a stop ended a search, so that another run may give another plan. */
    public boolean cutShort() {
        return years.stream().anyMatch(year -> year.plan().cutShort() || year.stopped());
    }

    /** The summary that the command line prints. It is for people, and its layout may change. */
    public String describe() {
        return TextSummary.of(years);
    }

    /** Writes the result files, whole or not at all, into a folder that is created if need be. Other files stay. */
    public void write(Path folder) throws IOException {
        ResultFolder.write(folder, years);
    }

    private static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
