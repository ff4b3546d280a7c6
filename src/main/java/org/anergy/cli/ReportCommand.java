package org.anergy.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.anergy.report.ReportFile;
import org.anergy.report.format.Amounts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code anergy report}. */
@Command(name = "report", description = "Make report.html again from the result files of a plan or a study.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder that the plan or the study was written to.")
    private Path folder;

    @Override
    public Integer call() throws IOException {
        List<Path> pages = ReportFile.remake(folder);
        String others = pages.size() == 1
                ? ""
                : ", and " + Amounts.counted(pages.size() - 1, "report", "reports") + " in the folders below it";
        spec.commandLine().getOut().println("Written: " + pages.get(0) + others);
        return ExitCode.FINE;
    }
}
