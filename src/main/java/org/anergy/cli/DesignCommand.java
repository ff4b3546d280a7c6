package org.anergy.cli;

import java.nio.file.Path;
import java.util.List;
import org.anergy.input.network.NetworkFile;
import org.anergy.study.batch.Approach;
import org.anergy.study.batch.Question;
import org.anergy.study.design.Design;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code anergy design}. */
@Command(name = "design", description = "Size a plant: find the front of life-cycle cost against CO2, and its knee.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class DesignCommand extends StudyCommand {
    @Mixin
    private NetworkFlags network;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "PATH=LOW:HIGH",
            description = "A path as for --set, and the range in which to choose its number. Repeatable.")
    private List<String> ranges;

    @Option(
            names = "--plans",
            paramLabel = "N",
            description = "The most designs to plan. Default: 10 for each --vary, and 10 more.")
    private @Nullable Integer plans;

    @Override
    Path networkFile() {
        return network.file();
    }

    @Override
    Question question(Approach approach) {
        NetworkFile file = announce(network.site(), approach.objective()).file();
        return new Design(file.network().name(), file.document(), approach, ranges, plans);
    }
}
