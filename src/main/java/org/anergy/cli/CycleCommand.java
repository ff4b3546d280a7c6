package org.anergy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.anergy.input.network.CycleFile;
import org.anergy.physics.ammonia.CannotRunException;
import org.anergy.physics.ammonia.Cycle;
import org.anergy.physics.ammonia.Surface;
import org.anergy.study.CycleSizing;
import org.anergy.technology.heatdriven.results.CycleText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code anergy cycle}. */
@Command(name = "cycle", description = "Solve an ammonia-water power and cooling cycle: its states, exergy and costs.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CycleCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A JSON or YAML file with the machine and its three sources.")
    private Path file;

    @Option(
            names = "--size",
            description = "First size the exchangers for the least cost of exergy, with no less cooling.")
    private boolean size;

    @Override
    public Integer call() {
        CycleFile read = CycleFile.read(file);
        read.warnings().forEach(spec.commandLine().getErr()::println);
        CycleText text = new CycleText(size ? sized(read) : read.solve(), read.costs());
        PrintWriter out = spec.commandLine().getOut();
        (text.describe() + (size ? "\n" + text.areasBeside(read.machine()) : ""))
                .lines()
                .forEach(out::println);
        return ExitCode.FINE;
    }

    private Cycle sized(CycleFile read) {
        spec.commandLine().getErr().println("Sizing the exchangers");
        try {
            Cycle cycle = CycleSizing.cheapest(read.machine(), read.sources(), read.costs());
            for (Surface surface : CycleSizing.atLimit(read.machine(), cycle.machine())) {
                spec.commandLine()
                        .getErr()
                        .println("The search for " + surface.key() + ".areaM2 ended at its limit, a factor of "
                                + CycleSizing.REACH + " from the given area. Give the sized one to go further.");
            }
            return cycle;
        } catch (CannotRunException e) {
            throw read.cannotRun(
                    "even with " + CycleSizing.REACH + " times the area in each exchanger, " + e.getMessage());
        }
    }
}
