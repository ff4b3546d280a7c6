package org.anergy.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anergy.study.batch.Approach;
import org.anergy.study.batch.Question;
import org.anergy.study.size.Criterion;
import org.anergy.study.size.GivenLoads;
import org.anergy.study.size.LoadsFile;
import org.anergy.study.size.SizeLimits;
import org.anergy.study.size.Sizing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code anergy size}. */
@Command(name = "size", description = "Find the smallest borehole field that lasts the life, and the cheapest.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SizeCommand extends StudyCommand {
    @Mixin
    private NetworkFlags network;

    @Option(names = "--at", split = ",", paramLabel = "ID", description = "The fields to size. Default: all.")
    private List<String> fields = new ArrayList<>();

    @Option(
            names = "--boreholes",
            paramLabel = "LOW:HIGH",
            description = "The limits on their boreholes together. Default: up to five times as many as there are.")
    private @Nullable String boreholes;

    @Option(
            names = "--depth",
            paramLabel = "LOW:HIGH",
            description = "Vary the depth between these metres, and keep the number of boreholes.")
    private @Nullable String depthM;

    @Option(names = "--years", paramLabel = "N", description = "The life. Default: the ground rule's years.")
    private @Nullable Integer years;

    @Option(
            names = "--max-backup",
            paramLabel = "PERCENT",
            description = "The most of a year's demand that rods, boilers and chillers may serve"
                    + " because the field is too small."
                    + " Default: 1.")
    private double maxBackupPercent = 1;

    @Option(names = "--step", paramLabel = "PERCENT", description = "The step from one size to the next. Default: 5.")
    private double stepPercent = 5;

    @Option(
            names = "--loads",
            paramLabel = "FILE",
            description = "Size for the hourly ground loads in this file, and plan nothing.")
    private @Nullable Path loads;

    @Option(
            names = "--extraction",
            paramLabel = "COLUMN",
            description = "Its column of the heat taken from the ground.")
    private @Nullable String extraction;

    @Option(names = "--injection", paramLabel = "COLUMN", description = "Its column of the heat put into the ground.")
    private @Nullable String injection;

    @Option(
            names = "--series",
            paramLabel = "KEY=VALUE",
            description = "A key of a series by which to read that file, as in unit=W. Repeatable.")
    private Map<String, String> seriesKeys = new LinkedHashMap<>();

    @Override
    Path networkFile() {
        return network.file();
    }

    @Override
    public Integer call() throws IOException {
        if (loads == null) {
            refuse(List.of("--extraction", "--injection", "--series"), "needs --loads");
            return super.call();
        }
        refuse(List.of("--shard", "--method", "--max-backup", "--step"), "is for plans, and --loads makes none");
        LoadsFile file = new LoadsFile(loads, extraction, injection, seriesKeys);
        return answerAtOnce(new GivenLoads(network.document(), file, limits(), years)::answer);
    }

    @Override
    Question question(Approach approach) {
        Criterion criterion = new Criterion(years, maxBackupPercent, stepPercent);
        SizeLimits limits = limits();
        return new Sizing(announce(network.site(), approach.objective()).file(), limits, criterion, approach);
    }

    private SizeLimits limits() {
        return new SizeLimits(fields, boreholes, depthM);
    }
}
