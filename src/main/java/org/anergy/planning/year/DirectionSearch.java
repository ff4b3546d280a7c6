package org.anergy.planning.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.Pattern;
import org.anergy.planning.hour.SearchEffort;

/**
 * Chooses one direction an edge for the whole year.
 *
 * <p>A configuration is judged by solving a few dozen representative hours within it, at the prices of a year with free
 * directions. Stage 1 suggests one, and so does every pattern of that year. They race, the better half earning more
 * search in each heat, and the winner is then improved by turning single edges and pairs of neighbours round.
 */
final class DirectionSearch {
    private static final int HOURS = 32;

    /** The free year enters at most so many configurations, and the race ends with so many. */
    private static final int RUNNERS = 32;

    private static final int FINALISTS = 2;

    /** Generations of changed configurations for each edge that is free to turn, and the changes in each. */
    private static final double GENERATIONS_PER_EDGE = 0.5;

    private static final int MUTANTS = 7;
    private static final SearchEffort EFFORT = new SearchEffort(2, 8, 5, 0.01);

    private final YearProblem free;
    private final CoordinationResult coordination;
    private final long seed;
    private final List<HourKinds.Sample> hours;
    private final int[] turnable;
    private int pass;

    /** A configuration with the best patterns known within it, and their mean cost. */
    static final class Runner {
        /** For each edge, 1 or -1. */
        final int[] headings;

        final Pattern[] patterns;
        double cost = Double.POSITIVE_INFINITY;
        /** By edge of the whole network, its mean flow in those patterns. */
        double[] flows = new double[0];

        Runner(int[] headings, Pattern[] patterns) {
            this.headings = headings;
            this.patterns = patterns.clone();
        }
    }

    /**
     * The directions chosen.
     *
     * @param library patterns that keep them
     */
    record Choice(YearProblem problem, PatternLibrary library) {}

    DirectionSearch(YearProblem free, CoordinationResult coordination, long seed) {
        this.free = free;
        this.coordination = coordination;
        this.seed = seed;
        hours = free.kinds.samples(
                free.blocks.start(0),
                free.network.hours(),
                HOURS,
                Seeds.of(seed, -4, 0).nextInt());
        turnable = IntStream.range(0, free.grid.groups.length)
                .filter(free.grid::canTurn)
                .toArray();
    }

    Choice choose(Optional<YearProposal> proposal, Deadline deadline) {
        List<Runner> runners = ranked(firstRunners(proposal), deadline);
        while (runners.size() > FINALISTS) {
            runners = ranked(runners.subList(0, Math.max(FINALISTS, runners.size() / 2)), deadline);
        }
        for (int generation = 0;
                generation < GENERATIONS_PER_EDGE * turnable.length && !deadline.passed();
                generation++) {
            SplittableRandom random = Seeds.of(seed, -5, generation);
            List<Runner> next = new ArrayList<>(runners);
            for (int mutant = 0; mutant < MUTANTS; mutant++) {
                enter(next, new Runner(mutated(runners.get(0).headings, random), runners.get(0).patterns));
            }
            runners = ranked(next, deadline).subList(0, Math.min(FINALISTS, next.size()));
        }
        Runner winner = runners.get(0);
        PatternLibrary library = new PatternLibrary(free.kinds, List.of());
        IntStream.range(0, hours.size())
                .forEach(index -> library.add(hours.get(index).hour(), winner.patterns[index]));
        return new Choice(free.pinned(winner.headings).withFollowersPinned(winner.flows), library);
    }

    /** Stage 1's directions with its flows. It runs only where each edge is a group of its own. */
    private Runner proposed(YearProposal proposal) {
        int[] headings = Arrays.stream(free.grid.groups)
                .mapToInt(group -> group.signs()[0] * (int) proposal.headings()[group.edges()[0]][0])
                .toArray();
        ControlGraph pinned = free.grid.pinned(headings);
        return new Runner(
                headings,
                hours.stream()
                        .map(sample -> Pattern.near(
                                pinned,
                                edge -> proposal.flowsKgPerS()[edge][sample.hour()],
                                new SplittableRandom(sample.hour())))
                        .toArray(Pattern[]::new));
    }

    /** The commonest directions, those declared, those of each representative hour, and stage 1's. */
    private List<Runner> firstRunners(Optional<YearProposal> proposal) {
        Pattern[] patterns = hours.stream()
                .map(sample -> coordination.library.mostLike(sample.hour(), 1).get(0))
                .toArray(Pattern[]::new);
        int[] declared = new int[free.grid.groups.length];
        Arrays.setAll(declared, edge -> free.grid.isPlain() ? 1 : free.grid.usualHeadings[edge]);
        int[] commonest = declared.clone();
        for (int edge : turnable) {
            double forward = IntStream.range(0, patterns.length)
                    .mapToDouble(index -> hours.get(index).share() * Integer.signum(patterns[index].steps(edge)))
                    .sum();
            commonest[edge] = forward < 0 ? -1 : 1;
        }
        List<Runner> runners = new ArrayList<>();
        enter(runners, new Runner(commonest, patterns));
        enter(runners, new Runner(declared, patterns));
        for (int index = 0; index < patterns.length && runners.size() < RUNNERS; index++) {
            int[] headings = commonest.clone();
            for (int edge : turnable) {
                headings[edge] = patterns[index].steps(edge) == 0
                        ? commonest[edge]
                        : Integer.signum(patterns[index].steps(edge));
            }
            enter(runners, new Runner(headings, patterns));
        }
        // Where the free year suggests the same directions, its patterns are the better start.
        proposal.ifPresent(choices -> enter(runners, proposed(choices)));
        return runners;
    }

    private static void enter(List<Runner> runners, Runner newcomer) {
        if (runners.stream().noneMatch(runner -> Arrays.equals(runner.headings, newcomer.headings))) {
            runners.add(newcomer);
        }
    }

    private int[] mutated(int[] headings, SplittableRandom random) {
        int[] changed = headings.clone();
        int edge = turnable[random.nextInt(turnable.length)];
        changed[edge] = -headings[edge];
        int[] neighbours = Arrays.stream(turnable)
                .filter(other -> free.grid.touch(edge, other))
                .toArray();
        int neighbour = neighbours[random.nextInt(neighbours.length)];
        changed[neighbour] = -headings[neighbour];
        return changed;
    }

    /** Searches every runner's hours once more, and sorts the runners by cost. A tie keeps their order. */
    private List<Runner> ranked(List<Runner> runners, Deadline deadline) {
        long heat = Seeds.of(seed, -6, pass++).nextLong();
        runners.parallelStream()
                .filter(runner -> runner == runners.get(0) || !deadline.passed())
                .forEach(runner -> search(runner, new SplittableRandom(heat)));
        return runners.stream()
                .sorted(Comparator.comparingDouble(runner -> runner.cost))
                .toList();
    }

    private void search(Runner runner, SplittableRandom random) {
        SampleHourSolver solver = new SampleHourSolver(free.pinned(runner.headings), Pattern.idle(free.grid));
        Pattern[] patterns = runner.patterns;
        runner.cost = 0;
        runner.flows = new double[free.grid.whole.edges.length];
        for (int index = 0; index < patterns.length; index++) {
            int hour = hours.get(index).hour();
            solver.offer(hour, coordination.targets, coordination.offsetsKwNear.apply(hour), 0);
            List<Pattern> starts = List.of(
                    patterns[index],
                    patterns[random.nextInt(patterns.length)],
                    patterns[random.nextInt(patterns.length)]);
            Dispatch dispatch = solver.solve(starts, EFFORT, random);
            patterns[index] = dispatch.pattern();
            runner.cost += hours.get(index).share() * dispatch.cost();
            for (int edge = 0; edge < runner.flows.length; edge++) {
                runner.flows[edge] += hours.get(index).share() * dispatch.flow(edge);
            }
        }
    }

    /** The directions of an ordinary controller: those that its rules give in the hour that needs most heat. */
    static YearProblem ofRules(YearProblem ruled) {
        SampleHourSolver solver = new SampleHourSolver(ruled, Pattern.idle(ruled.grid));
        solver.offer(
                ruled.coldestHour(), CoordinationStart.cold(ruled).targets(), new double[ruled.resources.size()], 0);
        Dispatch design = solver.solve(List.of(), SearchEffort.NONE, new SplittableRandom(0));
        int[] headings = IntStream.range(0, ruled.grid.groups.length)
                .map(edge -> design.pattern().steps(edge) == 0
                        ? ruled.grid.usualHeadings[edge]
                        : design.pattern().steps(edge))
                .toArray();
        return ruled.pinned(headings)
                .withFollowersPinned(IntStream.range(0, ruled.grid.whole.edges.length)
                        .mapToDouble(design::flow)
                        .toArray());
    }
}
