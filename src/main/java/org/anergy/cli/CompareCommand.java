package org.anergy.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.anergy.input.InputException;
import org.anergy.input.document.Section;
import org.anergy.input.network.NetworkFile;
import org.anergy.run.Site;
import org.anergy.study.batch.Approach;
import org.anergy.study.batch.Question;
import org.anergy.study.questions.ConfigurationComparison;
import org.anergy.study.questions.NetworkComparison;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code anergy compare}. */
@Command(name = "compare", description = "Rank the flow configurations of a network, or rank several networks.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CompareCommand extends StudyCommand {
    /** Each path is a plan. Four clusters and fields in parallel have 7 paths, and five have 15. */
    private static final int DEFAULT_MOST_PATHS = 12;

    @Spec
    private CommandSpec command;

    @Mixin
    private NetworkFlags network;

    @Parameters(
            index = "1..*",
            paramLabel = "OTHER",
            description = "More networks. Each is then planned as it is, with any --set.")
    private List<Path> others = new ArrayList<>();

    @Option(
            names = "--configurations",
            paramLabel = "FILE",
            description = "Your own configurations, in JSON or YAML: pinned edges, closed edges and groups.")
    private @Nullable Path configurations;

    @Option(
            names = "--max-paths",
            paramLabel = "N",
            description = "Plan every distinct flow path if there are at most N. Default: " + DEFAULT_MOST_PATHS + ".")
    private @Nullable Integer mostPaths;

    @Override
    Path networkFile() {
        return network.file();
    }

    @Override
    Question question(Approach approach) {
        if (mostPaths != null && mostPaths < 0) {
            throw new InputException("--max-paths is " + mostPaths + ", but it must be 0 or more.");
        }
        if (!others.isEmpty() && (configurations != null || mostPaths != null)) {
            throw new InputException((configurations != null ? "--configurations" : "--max-paths")
                    + " is for one network. Several are compared as their files have them.");
        }
        NetworkFile first = announce(network.site(), approach.objective()).file();
        if (others.isEmpty()) {
            return new ConfigurationComparison(
                    first,
                    approach,
                    mostPaths == null ? DEFAULT_MOST_PATHS : mostPaths,
                    configurations,
                    warning -> command.commandLine().getErr().println("Warning: " + warning));
        }
        List<NetworkFile> files = new ArrayList<>(List.of(first));
        for (Path other : others) {
            refuseConfigurations(other);
            files.add(announce(Site.open(other, first.document().overrides()), approach.objective())
                    .file());
        }
        return new NetworkComparison(files, approach);
    }

    private static void refuseConfigurations(Path file) {
        if (Section.read(file).has("configurations")) {
            throw new InputException(file + ": this is no network. Put --configurations before it.");
        }
    }
}
