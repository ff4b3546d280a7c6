package org.anergy.cli;

import org.anergy.api.PlanOptions;
import picocli.CommandLine.Option;

/** The flags of {@code plan}. */
final class PlanFlags extends MethodFlags {
    @Option(
            names = "--years",
            paramLabel = "N",
            description = "Years in a row, each on the ground that the last left. Default: 1, or those of a life.")
    private int years = 1;

    @Option(
            names = "--first-and-last",
            description = "Of several years, keep the hourly files of only the first and the last.")
    private boolean firstAndLast;

    int years() {
        return years;
    }

    @Override
    PlanOptions withOwnFlags(PlanOptions options) {
        PlanOptions inARow = super.withOwnFlags(options).withYears(years);
        return firstAndLast ? inARow.withFirstAndLastHoursOnly() : inARow;
    }
}
