package org.anergy.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.anergy.input.InputException;
import org.anergy.starter.StarterProject;
import org.anergy.starter.draft.ImportRequest;
import org.anergy.starter.draft.MapImport;
import org.anergy.starter.draft.PipeLayout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code anergy import}. */
@Command(
        name = "import",
        description = "Write a project that is ready to plan from a GeoJSON map. No file is overwritten.",
        customSynopsis = "anergy import MAP... DIR [--system FILE] [--loads FILE] [--weather FILE]%n"
                + "                     [--layout one-pipe|two-pipe] [--crs NAME]")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ImportCommand implements Callable<Integer> {
    /** The network file names all the features that an assumption holds for. */
    private static final int MOST_FEATURES_SHOWN = 8;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "MAP... DIR",
            hideParamSyntax = true,
            description = "The map, or a file for each of its layers, and then the project's folder.")
    private List<Path> paths;

    @Option(
            names = "--system",
            paramLabel = "FILE",
            description = "URBANopt's system parameters: soil, fluid, fields, pipes, COPs and load files.")
    private @Nullable Path system;

    @Option(
            names = "--loads",
            paramLabel = "FILE",
            description = "A year of hourly loads, in columns such as ID_heating_kw and ID_cooling_kw.")
    private @Nullable Path loads;

    @Option(
            names = "--weather",
            paramLabel = "FILE",
            description = "A year of air temperatures: EPW, CSV or xlsx. Default: the map's, or a made-up year.")
    private @Nullable Path weather;

    @Option(
            names = "--layout",
            paramLabel = "one-pipe|two-pipe",
            description = "One ring, or a warm and a cold pipe. Default: what the map says, or else two-pipe.")
    private @Nullable String layout;

    @Option(
            names = "--crs",
            paramLabel = "NAME",
            description =
                    "The map's coordinates: a code such as EPSG:25832, or degrees, metres or feet. Default: the map's.")
    private @Nullable String crs;

    @Override
    public Integer call() throws IOException {
        Path folder = paths.get(paths.size() - 1);
        if (paths.size() < 2 || Files.isRegularFile(folder)) {
            throw new InputException(
                    "Name the map and then the folder to write, as in: anergy import map.geojson my-grid");
        }
        MapImport draft = new MapImport(
                new ImportRequest(paths.subList(0, paths.size() - 1), system, loads, weather, crs, pipeLayout()));
        draft.write(folder);
        PrintWriter out = spec.commandLine().getOut();
        draft.summary().forEach(out::println);
        out.println();
        out.println("Assumed, and marked so in " + StarterProject.NETWORK + ":");
        draft.remarks().assumptions(MOST_FEATURES_SHOWN).forEach(sentence -> out.println("- " + sentence));
        out.println();
        draft.remarks().notes().forEach(sentence -> out.println("Note: " + sentence));
        draft.remarks().warnings().forEach(sentence -> out.println("Warning: " + sentence));
        out.println("Written to " + folder + ": " + String.join(", ", StarterProject.FILES) + ". Next:");
        out.println();
        out.println(InitCommand.planLine(folder));
        return ExitCode.FINE;
    }

    private @Nullable PipeLayout pipeLayout() {
        return layout == null
                ? null
                : PipeLayout.named(layout)
                        .orElseThrow(() ->
                                new InputException("--layout is " + layout + ", but it must be one-pipe or two-pipe."));
    }
}
