package org.anergy.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.anergy.starter.StarterProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code anergy init}. */
@Command(name = "init", description = "Write a small working project to edit. No file is overwritten.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class InitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "Its folder, which is created if need be.")
    private Path folder;

    @Override
    public Integer call() throws IOException {
        StarterProject.create(folder);
        String network = typed(folder.resolve(StarterProject.NETWORK));
        PrintWriter out = spec.commandLine().getOut();
        out.println("Written to " + folder + ": " + String.join(", ", StarterProject.FILES));
        out.println("It is an office on a borehole field, with made-up weather and demand. Next:");
        out.println();
        out.println("  anergy validate " + network);
        out.println(planLine(folder));
        out.println();
        out.println("Then put in your own plant and demand. The comments in " + StarterProject.NETWORK + " say how.");
        return ExitCode.FINE;
    }

    /** The command that plans a new project. */
    static String planLine(Path folder) {
        return "  anergy plan " + typed(folder.resolve(StarterProject.NETWORK)) + " --out "
                + typed(folder.resolve("results"));
    }

    private static String typed(Path path) {
        return path.toString().contains(" ") ? "\"" + path + "\"" : path.toString();
    }
}
