package org.anergy.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.anergy.files.FileSet;
import org.anergy.input.InputException;
import org.anergy.input.network.NetworkReader;
import org.anergy.network.Objective;
import org.anergy.report.StudyFolder;
import org.anergy.report.StudyTable;
import org.anergy.report.StudyText;
import org.anergy.run.Operator;
import org.anergy.run.Site;
import org.anergy.study.batch.Approach;
import org.anergy.study.batch.Outcome;
import org.anergy.study.batch.Question;
import org.anergy.study.batch.Shard;
import org.anergy.study.batch.Study;
import org.anergy.study.batch.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** A command that answers a question with many plans. A subclass names its networks and makes the question. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class StudyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 20,
            description = "Where to write. Default: results/<NETWORK's file name>-${COMMAND-NAME}.")
    private @Nullable Path out;

    @Option(
            names = "--shard",
            paramLabel = "K/N",
            order = 21,
            converter = ShardConverter.class,
            description = "Plan only part K of N, from 1. 'anergy collect' then makes the table.")
    private @Nullable Shard shard;

    @Mixin
    private MethodFlags flags;

    /** Reads {@code K/N}. */
    static final class ShardConverter implements CommandLine.ITypeConverter<Shard> {
        @Override
        public Shard convert(String text) {
            String[] parts = text.split("/", -1);
            try {
                return new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts.length == 2 ? parts[1] : ""));
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + text + "' must be K/N with K from 1 to N, as in 2/8");
            }
        }
    }

    /** The file after which the default folder is named. */
    abstract Path networkFile();

    /**
     * The question, for cases that are planned in this way unless it says otherwise.
     *
     * @throws InputException if a network or a flag is wrong
     */
    abstract Question question(Approach approach);

    /** Shows what reading a network had to say, which every case would repeat. */
    final Site announce(Site site, Objective objective) {
        site.provenance()
                .withWarnings(Operator.priceCautions(site.file().network(), objective))
                .remarks()
                .forEach(spec.commandLine().getErr()::println);
        return site;
    }

    @Override
    public Integer call() throws IOException {
        Question question = question(flags.approach());
        Path folder = preparedFolder();
        StudyRequest.write(folder, request(folder));
        try (StopSignals signals = stopSignals()) {
            Study study = new Study(question, folder, workers(flags.settings().threads(), signals));
            return shard == null ? report(study.run(), folder) : reportShard(study.run(shard), shard, folder);
        }
    }

    /** Writes and prints an answer that needs no plans. */
    final int answerAtOnce(Supplier<StudyTable> answer) throws IOException {
        Path folder = preparedFolder();
        return report(answer.get(), folder, "");
    }

    /** Refuses any of these flags that was given. */
    final void refuse(List<String> names, String why) {
        for (String name : names) {
            if (spec.commandLine().getParseResult().hasMatchedOption(name)) {
                throw new InputException(name + " " + why + ".");
            }
        }
    }

    private Path preparedFolder() throws IOException {
        Path folder = out != null ? out : Path.of("results", NetworkReader.baseName(networkFile()) + "-" + spec.name());
        OutFolder.requireNoPlan(folder);
        FileSet.prepare(folder, StudyFolder.FILES);
        return folder;
    }

    /** The arguments to keep. A shard that is run again with another count must not change the study's. */
    private List<String> request(Path folder) throws IOException {
        List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
        if (shard == null) {
            return arguments;
        }
        int begun = StudyRequest.shardCount(folder, arguments).orElse(shard.count());
        if (begun == shard.count()) {
            return arguments;
        }
        spec.commandLine()
                .getErr()
                .println("Warning: This study was begun in " + begun + " shards, and keeps that count. Shard " + shard
                        + " plans other cases than any of them. To run a missing one, give --shard K/" + begun + ".");
        return StudyRequest.withShardCount(arguments, begun);
    }

    /** Finishes the study whose shards were run with this command's arguments. */
    final int collect(Path folder, int threads) throws IOException {
        OutFolder.requireNoPlan(folder);
        Question question = question(flags.approach());
        try (StopSignals signals = stopSignals()) {
            return report(
                    new Study(question, folder, workers(threads, signals)).collect(shard == null ? 1 : shard.count()),
                    folder);
        }
    }

    private StopSignals stopSignals() {
        return new StopSignals(spec.commandLine().getErr(), "Stopping: the finished cases are kept.");
    }

    private Workers workers(int threads, StopSignals signals) {
        return new Workers(threads, signals::requested, spec.commandLine().getErr()::println);
    }

    private int report(Optional<StudyTable> answer, Path folder) throws IOException {
        return answer.isEmpty() ? reportStop() : report(answer.get(), folder, ", and each case under cases");
    }

    private int report(StudyTable table, Path folder, String furtherFiles) throws IOException {
        StudyFolder.write(folder, table);
        PrintWriter summary = spec.commandLine().getOut();
        StudyText.of(table).lines().forEach(summary::println);
        summary.println();
        summary.println("Written to " + folder + ": " + String.join(", ", StudyFolder.FILES) + furtherFiles);
        return table.hasFailedCase() ? ExitCode.STUDY_INCOMPLETE : ExitCode.FINE;
    }

    private int reportShard(Optional<List<Outcome>> outcomes, Shard done, Path folder) {
        if (outcomes.isEmpty()) {
            return reportStop();
        }
        spec.commandLine().getOut().println("Shard " + done + " is done. When all are, run: anergy collect " + folder);
        return outcomes.get().stream().allMatch(Outcome::planned) ? ExitCode.FINE : ExitCode.STUDY_INCOMPLETE;
    }

    private int reportStop() {
        spec.commandLine().getErr().println("The study was stopped. The same command goes on from here.");
        return ExitCode.STUDY_INCOMPLETE;
    }
}
