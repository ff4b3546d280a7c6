package org.anergy.cli;

import java.nio.file.Path;
import org.anergy.input.InputException;
import org.anergy.input.network.NetworkFile;
import org.anergy.network.Objective;
import org.anergy.study.batch.Approach;
import org.anergy.study.batch.Question;
import org.anergy.study.questions.Pareto;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code anergy pareto}. */
@Command(name = "pareto", description = "Find the front of energy cost against CO2, and its knee.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ParetoCommand extends StudyCommand {
    private static final int MOST_POINTS = 1000;

    @Mixin
    private NetworkFlags network;

    @Option(
            names = "--points",
            paramLabel = "N",
            description = "The most plans along the front. Default: ${DEFAULT-VALUE}.")
    private int points = 9;

    @Override
    Path networkFile() {
        return network.file();
    }

    @Override
    Question question(Approach approach) {
        if (points < 2 || points > MOST_POINTS) {
            throw new InputException("--points is " + points + ", but it must be from 2 to " + MOST_POINTS + ".");
        }
        if (approach.objective().countsCost()) {
            throw new InputException(
                    "pareto chooses each plan's objective and CO2 price itself. Leave those flags out.");
        }
        NetworkFile file = announce(network.site(), Objective.cost(0)).file();
        return new Pareto(file.network().name(), file.document(), approach, points);
    }
}
