package org.anergy.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.anergy.files.FileSet;
import org.anergy.input.InputException;
import org.anergy.report.format.NumberColumn;
import org.anergy.run.Site;
import org.anergy.technology.heatdriven.steps.StepLog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code anergy steps}. */
@Command(name = "steps", description = "Show a heat-driven plant under its deadBands, in steps of 7.5 minutes.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class StepsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private NetworkFlags network;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A CSV file for the switches, temperatures and powers of each step.")
    private @Nullable Path file;

    @Override
    public Integer call() throws IOException {
        Site site = network.site();
        site.provenance().remarks().forEach(spec.commandLine().getErr()::println);
        List<StepLog> logs = site.file().network().clusters().stream()
                .filter(cluster -> StepLog.bandsOf(cluster).isPresent())
                .map(StepLog::new)
                .toList();
        if (logs.isEmpty()) {
            throw new InputException(network.file() + ": no cluster has an absorptionChiller with deadBands."
                    + " Give one that a well drives \"deadBands\": {}.");
        }
        PrintWriter out = spec.commandLine().getOut();
        logs.stream()
                .map(StepLog::describe)
                .collect(Collectors.joining("\n"))
                .lines()
                .forEach(out::println);
        if (file != null) {
            List<NumberColumn> columns = new ArrayList<>(List.of(logs.get(0).times()));
            logs.forEach(log -> columns.addAll(log.columns()));
            FileSet.of(file, writer -> NumberColumn.writeCsv(columns, writer)).replace();
            out.println("Written to " + file);
        }
        return ExitCode.FINE;
    }
}
