package org.anergy.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.anergy.api.Grid;
import org.anergy.api.PlanOptions;
import org.anergy.api.PlanResult;
import org.anergy.api.Totals;
import org.anergy.input.network.NetworkReader;
import org.anergy.report.ResultFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code anergy plan}. */
@Command(name = "plan", description = "Plan every hour of the year for the least CO2 or cost.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class PlanCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private NetworkFlags network;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. Default: results/<NETWORK's file name>.")
    private @Nullable Path out;

    @Mixin
    private PlanFlags flags;

    @ArgGroup(exclusive = false, heading = "%nFor a year that has begun:%n")
    private @Nullable Begun begun;

    /** The two flags that only work together. */
    @SuppressWarnings("NullAway.Init") // picocli fills the fields
    static final class Begun {
        @Option(
                names = "--from",
                required = true,
                paramLabel = "HOUR",
                description = "The first hour to plan, counted from 1.")
        private int fromHour;

        @Option(
                names = "--executed",
                required = true,
                paramLabel = "SCHEDULE",
                description = "A schedule.csv, or its folder, with the hours before that.")
        private Path executed;
    }

    @Override
    public Integer call() throws IOException {
        PrintWriter progress = spec.commandLine().getErr();
        PlanOptions options = flags.options().withProgress(progress::println);

        Grid grid = network.grid();
        Path folder = out != null ? out : Path.of("results", NetworkReader.baseName(network.file()));
        OutFolder.requireNoStudy(folder);
        ResultFolder.prepare(folder, flags.years());
        progress.println("Read " + network.file() + ": " + grid.hours() + " hours");
        try (StopSignals signals =
                new StopSignals(progress, "Stopping: the best plan so far is being completed, checked and written.")) {
            PlanOptions stoppable = options.withStop(signals::requested);
            PlanResult plan =
                    begun == null ? grid.plan(stoppable) : grid.replan(begun.executed, begun.fromHour, stoppable);
            plan.write(folder);
            return report(plan, folder);
        }
    }

    private int report(PlanResult plan, Path folder) {
        PrintWriter summary = spec.commandLine().getOut();
        plan.describe().lines().forEach(summary::println);
        summary.println();
        summary.println("Written to " + folder + ": " + String.join(", ", ResultFolder.FILES)
                + (plan.totalsByYear().size() > 1 ? ", and a folder for each later year" : ""));
        return plan.totalsByYear().stream().anyMatch(Totals::leavesDemandUnmet) ? ExitCode.DEMAND_UNMET : ExitCode.FINE;
    }
}
