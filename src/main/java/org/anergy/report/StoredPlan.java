package org.anergy.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.files.FileSet;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.input.network.NetworkFile;
import org.anergy.network.Cluster;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;

/** A plan as anyone's result folder holds it: the schedule, and what its summary claims if there is one. */
public final class StoredPlan {
    /** Room for a summary's rounding, as a share of the baseline: a hundredth of a point. */
    private static final double EMISSIONS_TOLERANCE = 1e-4;

    /** The least tolerance, for a baseline of nothing: a gram. */
    private static final double LEAST_TOLERANCE_T = 1e-6;

    /** The simulator allows as much on any sum over the year. */
    private static final double UNMET_TOLERANCE_KWH = 10;

    /** A figure in the summary that the replay does not bear out. */
    public record Misreport(String key, double claimed, double replayed, String unit) {
        public String file() {
            return SummaryFile.NAME;
        }

        public String describe() {
            return String.format(
                    Locale.ROOT, "%s gives %s as %.6g, but the schedule gives %.6g", file(), key, claimed, replayed);
        }
    }

    private final Schedule schedule;
    private final Map<String, Double> claims;
    private final Executed executed;

    private StoredPlan(Schedule schedule, Map<String, Double> claims, Executed executed) {
        this.schedule = schedule;
        this.claims = claims;
        this.executed = executed;
    }

    /**
     * Reads a result folder. It needs a summary only where a tank's size was the plan's to choose.
     *
     * @throws InputException if the files are not a plan for this network
     */
    public static StoredPlan read(Network network, Path folder) {
        if (Files.isRegularFile(folder)) {
            throw new InputException(
                    folder + ": this is a file. Give the folder that holds " + ScheduleFile.NAME + ".");
        }
        Schedule schedule = ScheduleFile.read(network, folder.resolve(ScheduleFile.NAME));
        Path file = folder.resolve(SummaryFile.NAME);
        readStoreSizes(network, file, schedule);
        Map<String, Double> claims = new HashMap<>();
        if (!Files.exists(file)) {
            return new StoredPlan(schedule, claims, Executed.NOTHING);
        }
        Section summary = Section.read(file);
        for (String key : List.of(SummaryFile.EMISSIONS, SummaryFile.BASELINE_EMISSIONS, SummaryFile.UNMET)) {
            if (summary.has(key)) {
                claims.put(key, summary.number(key, Range.ANY));
            }
        }
        Executed executed = summary.has(SummaryFile.EXECUTED)
                ? executed(summary.section(SummaryFile.EXECUTED), network)
                : Executed.NOTHING;
        summary.finishIgnoringOtherKeys();
        return new StoredPlan(schedule, claims, executed);
    }

    /**
     * Reads the hours before one, counted from 1, from a schedule or from the folder that holds it. The summary beside
     * it gives the size of a tank that was the plan's to choose.
     *
     * @throws InputException if the year has no such hour, or the file lacks those before it
     */
    public static Past readPast(Network network, Path executed, int firstOpenHour) {
        if (firstOpenHour < 1 || firstOpenHour > network.hours()) {
            throw new InputException("The hour to plan from is " + firstOpenHour + ", but the year's hours are 1 to "
                    + network.hours() + ".");
        }
        if (firstOpenHour == 1) {
            return Past.none(network);
        }
        Path file = Files.isDirectory(executed) ? executed.resolve(ScheduleFile.NAME) : executed;
        recover(FileSet.folderOf(file));
        Schedule schedule = ScheduleFile.readFirst(network, file, firstOpenHour - 1);
        readStoreSizes(network, file.resolveSibling(SummaryFile.NAME), schedule);
        return new Past(firstOpenHour - 1, schedule);
    }

    /** The overrides that the folder's summary says the plan was made with; empty if it does not say. */
    public static Optional<List<String>> overrides(Path folder) {
        Path file = folder.resolve(SummaryFile.NAME);
        if (!Files.exists(file) || !Section.read(file).has(SummaryFile.OVERRIDES)) {
            return Optional.empty();
        }
        try {
            List<String> overrides = new ArrayList<>();
            new ObjectMapper()
                    .readTree(file.toFile())
                    .path(SummaryFile.OVERRIDES)
                    .forEach(override -> overrides.add(override.asText()));
            return Optional.of(overrides);
        } catch (IOException e) {
            throw new InputException(file + ": its " + SummaryFile.OVERRIDES + " cannot be read as JSON.");
        }
    }

    /**
     * Puts back the plan that a killed run was replacing, so that it can be read.
     *
     * @throws InputException if that fails
     */
    public static void recover(Path folder) {
        try {
            FileSet.recover(folder);
        } catch (IOException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }

    /** How many years the folder's summary lists; 1 where it lists none. */
    public static int years(Path folder) {
        Path file = folder.resolve(SummaryFile.NAME);
        int years = Files.exists(file) ? Section.read(file).length(SummaryFile.YEARS) : 0;
        if (years > NetworkFile.MOST_YEARS) {
            throw new InputException(
                    file + ": it lists " + years + " years, but a plan has at most " + NetworkFile.MOST_YEARS + ".");
        }
        return Math.max(1, years);
    }

    /** The years, counted from 1, of which the summary says that only the fields' loads were kept. */
    public static Set<Integer> yearsWithoutHours(Path folder) {
        int years = years(folder);
        Path file = folder.resolve(SummaryFile.NAME);
        try {
            JsonNode listed = years > 2
                    ? new ObjectMapper().readTree(file.toFile()).path(SummaryFile.YEARS)
                    : MissingNode.getInstance();
            return IntStream.range(2, years)
                    .filter(year ->
                            !listed.path(year - 1).path(SummaryFile.HOURS_KEPT).asBoolean(true))
                    .boxed()
                    .collect(Collectors.toSet());
        } catch (IOException e) {
            throw new InputException(file + ": its " + SummaryFile.YEARS + " cannot be read as JSON.");
        }
    }

    /** What is kept of such a year: a schedule that holds only the fields' loads and walls. */
    public static Schedule readGroundLoads(Network network, Path folder) {
        return GroundLoadsFile.read(network, folder.resolve(GroundLoadsFile.NAME));
    }

    private static Executed executed(Section executed, Network network) {
        Map<String, Boolean> asServed = Map.of(SummaryFile.AS_SERVED, true, SummaryFile.AS_IN_NETWORK, false);
        return new Executed(
                (int) executed.number(SummaryFile.EXECUTED_HOURS, Range.count(network.hours() - 1)),
                executed.choice(SummaryFile.EXECUTED_DEMANDS, asServed, false));
    }

    private static void readStoreSizes(Network network, Path summaryFile, Schedule schedule) {
        List<Cluster> sized =
                network.clusters().stream().filter(StoredPlan::hasSizedStore).toList();
        if (sized.isEmpty()) {
            return;
        }
        if (!Files.exists(summaryFile)) {
            throw new InputException(summaryFile + ": there is no such file, but its " + SummaryFile.TANK_CAPACITIES
                    + " must give the size that the plan chose for the tank of "
                    + sized.get(0).id() + ". Or give that size as capacityKwh in the network.");
        }
        Section summary = Section.read(summaryFile);
        Section capacities = summary.section(SummaryFile.TANK_CAPACITIES);
        sized.forEach(cluster -> schedule.setStoreCapacityKwh(cluster, capacities.number(cluster.id(), Range.ANY)));
        summary.finishIgnoringOtherKeys();
    }

    /** What the summary says of hours that had happened when the plan was made. */
    public Executed executed() {
        return executed;
    }

    public Schedule schedule() {
        return schedule;
    }

    /** Compares the summary with the figures of the schedule's replay. */
    public List<Misreport> misreports(Figures figures) {
        double toleranceT = Math.max(LEAST_TOLERANCE_T, EMISSIONS_TOLERANCE * Math.abs(figures.baselineEmissionsT()));
        return Stream.of(
                        compare(SummaryFile.EMISSIONS, figures.emissionsT(), toleranceT, "t"),
                        compare(SummaryFile.BASELINE_EMISSIONS, figures.baselineEmissionsT(), toleranceT, "t"),
                        compare(SummaryFile.UNMET, figures.unmetKwh(), UNMET_TOLERANCE_KWH, "kWh"))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Misreport> compare(String key, double replayed, double tolerance, String unit) {
        return Optional.ofNullable(claims.get(key))
                .filter(claimed -> Math.abs(claimed - replayed) > tolerance)
                .map(claimed -> new Misreport(key, claimed, replayed, unit));
    }

    private static boolean hasSizedStore(Cluster cluster) {
        HeatStore store = cluster.find(HeatStore.class);
        return store != null && store.minCapacityKwh() < store.maxCapacityKwh();
    }
}
