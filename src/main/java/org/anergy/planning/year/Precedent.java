package org.anergy.planning.year;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.network.DirectionRule;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.GroundRule;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.hour.Pattern;
import org.anergy.planning.year.CoordinationStart.Change;
import org.apache.commons.math3.util.MathArrays;

/**
 * What a planned year leaves to one that is much like it: the year after, or the same with a change to its plant. It
 * keeps nothing of earlier precedents. Immutable.
 */
public final class Precedent {
    /** Where the walls have moved so far, every hour is searched again. */
    private static final double FAR_K = 2;

    private final Layout layout;
    private final List<Object> plant;

    /** By cluster, whether it has a store. */
    private final List<Boolean> stores;

    private final int historyHours;

    /** By field and block. */
    private final double[][] wallsC;

    private final double typicalPrice;
    private final double[] laterPrices;
    private final List<ResourceTarget.Memory> targets;
    private final Pattern founding;
    private final double[] costsPerK;
    private final List<PatternLibrary.Entry> samples;

    /** By hour. */
    private final Pattern[] patterns;

    private final double[] gainsLeft;

    /**
     * The way in which each group, and each edge of the whole network, was allowed to flow: 1, or -1 if it might go
     * back.
     */
    private final int[] headings;

    private final double[] followerHeadings;

    /** All that two problems must share for the patterns and prices of one to mean the same in the other. */
    private record Layout(
            List<Integer> cuts,
            double stepKgPerS,
            DirectionRule directions,
            Class<?> groundRule,
            List<Object> edges,
            List<List<Integer>> groups,
            List<Integer> modes,
            List<Object> dissipations) {
        static Layout of(YearProblem problem) {
            ControlGraph grid = problem.grid;
            return new Layout(
                    boxed(problem.blocks.cuts()),
                    grid.whole.stepKgPerS,
                    problem.network.directions(),
                    problem.network.groundRule().getClass(),
                    Arrays.stream(grid.whole.edges)
                            .map(Edge::link)
                            .<Object>map(link -> List.of(
                                    link.id(), link.from(), link.to(), link.direction(), link.maxFlowKgPerS() > 0))
                            .toList(),
                    Arrays.stream(grid.groups)
                            .flatMap(group -> Stream.of(
                                    boxed(group.edges()), boxed(group.signs()), List.of(group.follows() ? 1 : 0)))
                            .toList(),
                    IntStream.range(0, grid.places()).map(grid::modes).boxed().toList(),
                    problem.resources.stream()
                            .<Object>map(resource -> resource instanceof DissipationResource cap
                                    ? List.of(cap.index(), cap.service())
                                    : List.of())
                            .toList());
        }

        private static List<Integer> boxed(int[] values) {
            return Arrays.stream(values).boxed().toList();
        }
    }

    Precedent(YearProblem problem, CoordinationResult coordination, Pattern[] patterns, double[] gainsLeft) {
        ControlGraph grid = problem.grid;
        layout = Layout.of(problem);
        plant = plantOf(problem);
        stores = storesOf(problem);
        historyHours = historyHours(problem);
        wallsC = wallsC(problem, coordination.targets);
        typicalPrice = problem.tariff.typicalPrice();
        laterPrices = problem.laterPrices;
        targets = coordination.targets.stream().map(ResourceTarget::memory).toList();
        founding = coordination.founding;
        costsPerK = coordination.costsPerK.clone();
        samples = coordination.library.entries();
        this.patterns = patterns.clone();
        this.gainsLeft = gainsLeft.clone();
        headings = Arrays.stream(grid.minSteps).map(steps -> steps < 0 ? -1 : 1).toArray();
        followerHeadings = Arrays.stream(grid.leastFlows)
                .mapToDouble(steps -> steps < 0 ? -1 : 1)
                .toArray();
    }

    /** Whether a problem can start from this. Yearly directions are chosen anew, except within a life. */
    public boolean suits(YearProblem problem) {
        return layout.equals(Layout.of(problem))
                && (!problem.hasDirectionsToChoose() || problem.network.groundRule() instanceof GroundRule.Life);
    }

    YearProblem withItsDirections(YearProblem problem) {
        return problem.hasDirectionsToChoose()
                ? problem.pinned(headings).withFollowersPinned(followerHeadings)
                : problem;
    }

    /** Its loads, and its prices in the problem's unit and with the problem's regard for later years. */
    CoordinationStart start(YearProblem problem) {
        double scale = scale(problem);
        double[] shift = MathArrays.ebeSubtract(problem.laterPrices, MathArrays.scale(scale, laterPrices));
        PatternLibrary library = PatternLibrary.of(problem.kinds, samples);
        return new CoordinationStart(
                IntStream.range(0, targets.size())
                        .mapToObj(index -> targets.get(index)
                                .resumed(
                                        problem,
                                        problem.resources.get(index),
                                        scale,
                                        index < problem.fields.size() ? shift : new double[shift.length]))
                        .toList(),
                hour -> List.of(library.mostLike(hour, 1).get(0), patterns[hour]),
                founding,
                MathArrays.scale(scale, costsPerK),
                historyHours(problem) > historyHours,
                changeTo(problem));
    }

    Pattern pattern(int hour) {
        return patterns[hour];
    }

    /**
     * By hour, the gain that a start may leave and still be taken without a search: what the precedent's search left.
     * Some hours are searched in any case, and the more, the further walls and prices have moved. All are if more has
     * changed than the ground and the stores' sizes.
     */
    double[] contentGains(YearProblem problem, List<ResourceTarget> now, long seed) {
        boolean sameHours = changeTo(problem) == Change.SIZES;
        double[] gains = MathArrays.scale(scale(problem), gainsLeft);
        double[][] wallsNowC = wallsC(problem, now);
        for (int block = 0; block < problem.blocks.count(); block++) {
            double share = sameHours ? 0 : 1;
            for (int field = 0; field < wallsC.length; field++) {
                double priceMove = now.get(field).prices[block]
                        - scale(problem) * targets.get(field).prices().at(block);
                share += (Math.abs(wallsNowC[field][block] - wallsC[field][block]) / FAR_K
                                + Math.abs(priceMove) / problem.tariff.typicalPrice())
                        / wallsC.length;
            }
            SplittableRandom random =
                    Seeds.of(seed, -21 - problem.network.groundRule().plannedYears(), block);
            for (int hour = problem.blocks.start(block); hour < problem.blocks.end(block); hour++) {
                gains[hour] = random.nextDouble() < share ? Double.NEGATIVE_INFINITY : gains[hour];
            }
        }
        return gains;
    }

    private Change changeTo(YearProblem problem) {
        if (!plant.equals(plantOf(problem))) {
            return Change.PLANT;
        }
        return stores.equals(storesOf(problem)) ? Change.SIZES : Change.STORES;
    }

    private static double[][] wallsC(YearProblem problem, List<ResourceTarget> targets) {
        return IntStream.range(0, problem.fields.size())
                .mapToObj(field -> IntStream.range(0, problem.blocks.count())
                        .mapToDouble(block -> problem.fields.get(field).meanWallC(block, targets.get(field).loadsKw))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static List<Boolean> storesOf(YearProblem problem) {
        return problem.network.clusters().stream()
                .map(cluster -> cluster.find(HeatStore.class) != null)
                .toList();
    }

    /** All that an hour's costs depend on, but for the fields and the stores. */
    static List<Object> plantOf(YearProblem problem) {
        Network network = problem.network;
        return List.of(
                network.clusters().stream()
                        .map(cluster -> cluster.with(HeatStore.class, null))
                        .toList(),
                network.fields().stream().map(Field::link).toList(),
                network.sources(),
                network.branches(),
                network.fluid(),
                network.pumpEfficiency(),
                network.operation(),
                Series.of(IntStream.range(0, network.hours())
                        .mapToDouble(problem.tariff::electricity)
                        .toArray()),
                Series.of(IntStream.range(0, network.hours())
                        .mapToDouble(problem.tariff::gas)
                        .toArray()));
    }

    private static int historyHours(YearProblem problem) {
        return problem.network.fields().stream()
                .mapToInt(field -> field.historyKw().hours())
                .sum();
    }

    private double scale(YearProblem problem) {
        return problem.tariff.typicalPrice() / typicalPrice;
    }
}
