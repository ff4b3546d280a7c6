package org.anergy.planning.year;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.anergy.planning.hour.Pattern;

/**
 * Where the coordination of a year starts.
 *
 * @param targets by resource
 * @param suggestions for an hour, patterns worth trying first
 */
record CoordinationStart(List<ResourceTarget> targets, IntFunction<List<Pattern>> suggestions) {
    /** No loads, no prices and no patterns. */
    static CoordinationStart cold(YearProblem district) {
        int blocks = district.blocks.count();
        return new CoordinationStart(
                district.resources.stream()
                        .map(resource -> new ResourceTarget(district, resource, new double[blocks], new double[blocks]))
                        .toList(),
                hour -> List.of());
    }

    /** A guess's fields and flows. */
    static CoordinationStart from(WarmStart guess, YearProblem district) {
        double dearest = district.tariff.unmetPrice();
        List<ResourceTarget> targets = new ArrayList<>(cold(district).targets());
        IntStream.range(0, district.fields.size())
                .forEach(field -> targets.set(
                        field,
                        new ResourceTarget(
                                district,
                                district.fields.get(field),
                                district.blocks.means(hour -> guess.extractionKw(field, hour)),
                                district.blocks.means(hour ->
                                        Math.max(-dearest, Math.min(dearest, guess.groundPrice(field, hour)))))));
        return new CoordinationStart(
                targets,
                hour -> List.of(Pattern.near(
                        district.grid, station -> guess.flowKgPerS(station, hour), new SplittableRandom(hour))));
    }

    /** The targets of a year with free directions, and the patterns of the directions then chosen. */
    static CoordinationStart from(CoordinationResult free, DirectionSearch.Choice choice) {
        return new CoordinationStart(
                free.targets.stream()
                        .map(target ->
                                new ResourceTarget(choice.district(), target.resource, target.loadsKw, target.prices))
                        .toList(),
                hour -> choice.library().mostLike(hour, 2));
    }
}
