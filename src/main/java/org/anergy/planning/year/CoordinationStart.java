package org.anergy.planning.year;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.anergy.planning.hour.Pattern;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Where the coordination of a year starts.
 *
 * @param targets by resource
 * @param suggestions for an hour, patterns worth trying first
 * @param founding that of a precedent, whose coordination is carried on; null for a new one
 * @param costsPerK by block, what the precedent's probes found; empty for a new one
 * @param yearAfter whether the precedent is an earlier year on the same ground
 * @param change how the problem differs from the precedent's
 */
@SuppressWarnings("ArrayRecordComponent") // handed on, never compared
record CoordinationStart(
        List<ResourceTarget> targets,
        IntFunction<List<Pattern>> suggestions,
        @Nullable Pattern founding,
        double[] costsPerK,
        boolean yearAfter,
        Change change) {
    /** The least comes first. */
    enum Change {
        /** Only the fields, or what the stores are like. */
        SIZES,
        /** Also which clusters have a store. */
        STORES,
        /** Anything else, or there is no precedent. */
        PLANT
    }

    CoordinationStart(List<ResourceTarget> targets, IntFunction<List<Pattern>> suggestions) {
        this(targets, suggestions, null, new double[0], false, Change.PLANT);
    }

    /** No loads, no prices and no patterns. */
    static CoordinationStart cold(YearProblem problem) {
        int blocks = problem.blocks.count();
        return new CoordinationStart(
                problem.resources.stream()
                        .map(resource -> new ResourceTarget(problem, resource, new double[blocks], new double[blocks]))
                        .toList(),
                hour -> List.of());
    }

    /** Stage 1's loads, prices and flows. Directions are judged after few rounds, too few to find prices from none. */
    static CoordinationStart from(YearProposal guess, YearProblem problem) {
        double dearest = problem.tariff.unmetPrice();
        List<ResourceTarget> targets = new ArrayList<>(cold(problem).targets());
        for (int field = 0; field < guess.fields().size(); field++) {
            YearProposal.GroundCourse course = guess.fields().get(field);
            targets.set(
                    field,
                    new ResourceTarget(
                            problem,
                            problem.fields.get(field),
                            problem.blocks.means(course.extractionKw()::at),
                            problem.blocks.means(hour -> Math.max(
                                    -dearest,
                                    Math.min(dearest, course.pricePerKwh().at(hour))))));
        }
        return new CoordinationStart(
                targets,
                hour -> List.of(Pattern.near(
                        problem.grid, edge -> guess.flowsKgPerS()[edge][hour], new SplittableRandom(hour))));
    }

    /** The targets of a year with free directions, and the patterns of the directions then chosen. */
    static CoordinationStart from(CoordinationResult free, DirectionSearch.Choice choice) {
        return new CoordinationStart(
                free.targets.stream()
                        .map(target -> new ResourceTarget(
                                choice.problem(),
                                target.resource,
                                target.loadsKw,
                                MathArrays.ebeSubtract(
                                        target.prices, choice.problem().laterPrices(target.resource))))
                        .toList(),
                hour -> choice.library().mostLike(hour, 2));
    }
}
