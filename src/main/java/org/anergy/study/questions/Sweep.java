package org.anergy.study.questions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.input.network.NetworkDocument;
import org.anergy.report.StudyTable;
import org.anergy.report.format.Amounts;
import org.anergy.study.batch.Answer;
import org.anergy.study.batch.Approach;
import org.anergy.study.batch.Case;
import org.anergy.study.batch.CaseNames;
import org.anergy.study.batch.Outcome;
import org.anergy.study.batch.Outcomes;
import org.anergy.study.batch.Question;

/** How the plan changes with some values: all their combinations, or each alone. */
public final class Sweep implements Question {
    /** More is a slip of the hand: a campus would take days on a large cluster. */
    private static final int MOST_CASES = 100_000;

    private static final int UNVARIED = -1;

    private final String networkName;
    private final List<Variation> variations;
    private final boolean singly;

    /** By the index of each variation's value. */
    private final Map<List<Integer>, Case> cases = new LinkedHashMap<>();

    private final Map<String, List<Integer>> points = new HashMap<>();

    /**
     * A sweep round a network.
     *
     * @param singly whether each value is varied alone, beside the network as it is
     * @throws InputException if a path or a setting is wrong
     */
    public Sweep(
            String networkName,
            NetworkDocument document,
            Approach approach,
            List<Variation> variations,
            boolean singly) {
        this.networkName = networkName;
        this.variations = List.copyOf(variations);
        this.singly = singly;
        if (variations.stream().map(Variation::path).distinct().count() < variations.size()) {
            throw new InputException("--vary names one path twice. Give all its values at once, with commas between.");
        }
        CaseNames names = new CaseNames();
        for (List<Integer> point : singly ? axes() : grid()) {
            String words = words(point, variation -> variation.lastKey() + "-", "_");
            Case varied = new Case(
                    names.next(words.isEmpty() ? "as-given" : words),
                    words.isEmpty() ? "The network as it is" : words(point, variation -> variation.path() + "=", ", "),
                    document,
                    approach);
            for (int index = 0; index < point.size(); index++) {
                if (point.get(index) != UNVARIED) {
                    varied = variations.get(index).apply(varied, valueAt(point, index));
                }
            }
            cases.put(point, varied);
            points.put(varied.name(), point);
        }
    }

    @Override
    public List<Case> cases(Outcomes known) {
        return List.copyOf(cases.values());
    }

    /** The neighbours in each value of the network. Which of them is the narrower shows when its plan is replayed. */
    @Override
    public List<Case> narrower(Case wider, Outcomes all) {
        List<Integer> point = pointOf(wider);
        return IntStream.range(0, point.size())
                .filter(index -> variations.get(index).changesTheRules())
                .boxed()
                .flatMap(index -> Stream.of(point.get(index) - 1, point.get(index) + 1)
                        .flatMap(value -> Stream.ofNullable(cases.get(moved(point, index, value)))))
                .toList();
    }

    @Override
    public Answer answer(Outcomes all) {
        List<Answer.Column> columns = new ArrayList<>();
        for (int index = 0; index < variations.size(); index++) {
            int own = index;
            String path = variations.get(index).path();
            columns.add(Answer.Column.filed(path, path, outcome -> {
                List<Integer> point = pointOf(outcome.of());
                return point.get(own) == UNVARIED ? null : Variation.cell(valueAt(point, own));
            }));
        }
        List<String> paths = variations.stream().map(Variation::path).toList();
        if (paths.contains("plan.typicalDays")) {
            columns.add(Answer.Column.shown("estimate_percent", "Stage 1's estimate, %", Outcome::estimatePercent));
        }
        boolean oneObjective = variations.stream().noneMatch(Variation::changesTheObjective);
        String y = oneObjective
                        && cases.values()
                                .iterator()
                                .next()
                                .approach()
                                .objective()
                                .countsCost()
                ? "cost"
                : "saving_percent";
        return new Answer(
                networkName + ": a sweep of " + String.join(" and ", paths),
                columns,
                oneObjective ? Outcome.BEST_FIRST : Comparator.comparingDouble(Outcome::emissionsT),
                IntStream.range(0, variations.size())
                        .boxed()
                        .flatMap(index -> effect(index, all).stream())
                        .toList(),
                singly
                        ? StudyTable.Picture.curves(paths, y, List.of())
                        : StudyTable.Picture.curves(paths.subList(0, 1), y, paths.subList(1, paths.size())));
    }

    /** The most that one value moves the result while the others stand still. */
    private Optional<String> effect(int index, Outcomes all) {
        Comparator<Outcome> byEmissions = Comparator.comparingDouble(Outcome::emissionsT);
        return all.planned().stream()
                .filter(outcome -> pointOf(outcome.of()).get(index) != UNVARIED)
                .collect(Collectors.groupingBy(
                        outcome -> moved(pointOf(outcome.of()), index, UNVARIED),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(line -> line.size() > 1)
                .map(line -> List.of(Collections.min(line, byEmissions), Collections.max(line, byEmissions)))
                .max(Comparator.comparingDouble(
                        ends -> ends.get(1).emissionsT() - ends.get(0).emissionsT()))
                .map(ends -> all.tie(ends.get(0), ends.get(1))
                        ? variations.get(index).path() + " moves the emissions by less than the planner's scatter."
                        : variations.get(index).path() + " moves the emissions by up to "
                                + Amounts.amount(
                                        ends.get(1).emissionsT() - ends.get(0).emissionsT()) + " t, from "
                                + ends.get(0).name() + " to " + ends.get(1).name() + ".");
    }

    private List<List<Integer>> grid() {
        List<List<Integer>> grid = List.of(Collections.nCopies(variations.size(), UNVARIED));
        for (int index = 0; index < variations.size(); index++) {
            if ((long) grid.size() * variations.get(index).values().size() > MOST_CASES) {
                throw new InputException("The grid has more than " + Amounts.fixed(MOST_CASES, 0)
                        + " cases. Give fewer values, or vary them one at a time with --singly.");
            }
            int along = index;
            grid = grid.stream().flatMap(point -> line(point, along)).toList();
        }
        return grid;
    }

    private List<List<Integer>> axes() {
        List<Integer> centre = Collections.nCopies(variations.size(), UNVARIED);
        return Stream.concat(
                        Stream.of(centre),
                        IntStream.range(0, variations.size()).boxed().flatMap(index -> line(centre, index)))
                .toList();
    }

    private Stream<List<Integer>> line(List<Integer> through, int index) {
        return IntStream.range(0, variations.get(index).values().size())
                .mapToObj(value -> moved(through, index, value));
    }

    private static List<Integer> moved(List<Integer> point, int index, int value) {
        List<Integer> moved = new ArrayList<>(point);
        moved.set(index, value);
        return moved;
    }

    private List<Integer> pointOf(Case varied) {
        return Objects.requireNonNull(points.get(varied.name()));
    }

    private String valueAt(List<Integer> point, int index) {
        return variations.get(index).values().get(point.get(index));
    }

    private String words(List<Integer> point, Function<Variation, String> prefix, String between) {
        return IntStream.range(0, point.size())
                .filter(index -> point.get(index) != UNVARIED)
                .mapToObj(index -> prefix.apply(variations.get(index)) + valueAt(point, index))
                .collect(Collectors.joining(between));
    }
}
