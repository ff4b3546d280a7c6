package org.anergy.cli;

import java.nio.file.Path;
import java.util.List;
import org.anergy.input.network.NetworkFile;
import org.anergy.study.batch.Approach;
import org.anergy.study.batch.Question;
import org.anergy.study.questions.Sweep;
import org.anergy.study.questions.Variation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code anergy sweep}. */
@Command(name = "sweep", description = "Plan a network for several values of any of its keys, and rank the plans.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SweepCommand extends StudyCommand {
    @Mixin
    private NetworkFlags network;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "PATH=V1,V2,...",
            description =
                    "A path as for --set, or a setting such as plan.typicalDays, and its values. Several make a grid.")
    private List<String> variations;

    @Option(names = "--singly", description = "Vary each path alone, beside the network as it is, and make no grid.")
    private boolean singly;

    @Override
    Path networkFile() {
        return network.file();
    }

    @Override
    Question question(Approach approach) {
        NetworkFile file = announce(network.site(), approach.objective()).file();
        return new Sweep(
                file.network().name(),
                file.document(),
                approach,
                variations.stream().map(Variation::parse).toList(),
                singly);
    }
}
