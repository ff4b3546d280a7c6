package org.anergy.study.storage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.input.network.NetworkDocument;
import org.anergy.input.network.NetworkFile;
import org.anergy.network.Network;
import org.anergy.planning.stores.StoreRefit;
import org.anergy.report.StudyTable;
import org.anergy.schedule.Schedule;
import org.anergy.study.batch.Answer;
import org.anergy.study.batch.Answer.Column;
import org.anergy.study.batch.Approach;
import org.anergy.study.batch.Case;
import org.anergy.study.batch.CaseNames;
import org.anergy.study.batch.Outcome;
import org.anergy.study.batch.Outcomes;
import org.anergy.study.batch.Question;
import org.anergy.study.storage.Addition.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Tries a few sizes at each site alone, then the best sites of a kind together, each at its best size, and last the
 * best tanks with the best boreholes.
 */
public final class Storage implements Question {
    /** So many sites of a kind get every size. Where there are more, one size at each picks them. */
    static final int MOST_CURVES = 6;

    private static final String SITE = "site";
    private static final String TANK_KWH = "tank_kwh";
    private static final String BOREHOLES = "boreholes";

    private final Network network;
    private final Candidates candidates;
    private final Approach approach;
    private final Case reference;
    private final CaseNames names = new CaseNames();
    private final Map<List<Addition>, Option> options = new LinkedHashMap<>();

    /**
     * The question for a network.
     *
     * @throws org.anergy.input.InputException if the scope is wrong, or nothing can be added
     */
    public Storage(NetworkFile file, Scope scope, Approach approach) {
        this.network = file.network();
        this.candidates = Candidates.of(file, scope);
        this.approach = approach;
        reference = new Case(names.next("no-addition"), "No storage added", candidates.reference(), approach);
    }

    /** A site's first tank changes its hours most, so its other sizes start from the middle one. */
    @Override
    public Optional<Case> neighbour(Case later, Case first) {
        return candidates.sizesOf(Kind.TANK).stream()
                .filter(sizes -> sizes.stream().anyMatch(size -> isCaseOf(later, size)))
                .map(Storage::middle)
                .filter(middle -> !isCaseOf(later, middle))
                .map(middle -> single(middle).asked())
                .findFirst()
                .or(() -> Optional.of(first));
    }

    private boolean isCaseOf(Case asked, Addition alone) {
        Option option = options.get(List.of(alone));
        return option != null && option.asked().name().equals(asked.name());
    }

    private static Addition middle(List<Addition> sizes) {
        return sizes.get((sizes.size() - 1) / 2);
    }

    @Override
    public List<Case> cases(Outcomes known) {
        return Stream.concat(Stream.of(reference), options(known).stream().map(Option::asked))
                .toList();
    }

    /** Those of the first round come first, so that their names do not depend on any outcome. */
    private List<Option> options(Outcomes known) {
        List<Option> first = Stream.of(Kind.values())
                .flatMap(kind -> firstTrials(kind).stream())
                .toList();
        if (known.planOf(reference).isEmpty()) {
            return first;
        }
        List<Option> all = new ArrayList<>(first);
        List<Addition> bestOfEachKind = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            List<Option> ofKind = alone(kind, known);
            if (ended(ofKind, known)) {
                ofKind = Stream.concat(ofKind.stream(), together(kind, ofKind, known).stream())
                        .toList();
            }
            all.addAll(ofKind);
            Worth.best(weighed(ofKind, known))
                    .filter(best -> best.pays() || best.avoidsCo2())
                    .ifPresent(best -> bestOfEachKind.addAll(best.option().additions()));
        }
        if (ended(all, known)
                && bestOfEachKind.stream().map(Addition::kind).distinct().count() > 1) {
            all.add(option("tanks-and-boreholes", "tanks and boreholes", bestOfEachKind));
        }
        return all.stream().distinct().toList();
    }

    private List<Option> firstTrials(Kind kind) {
        List<List<Addition>> sites = candidates.sizesOf(kind);
        return sites.stream()
                .flatMap(sizes -> sites.size() <= MOST_CURVES ? sizes.stream() : Stream.of(middle(sizes)))
                .map(this::single)
                .toList();
    }

    /** The first trials, and every size at the sites that did best in them. */
    private List<Option> alone(Kind kind, Outcomes known) {
        List<Option> trials = firstTrials(kind);
        List<String> promising = bestOfEachSite(trials, known).stream()
                .limit(MOST_CURVES)
                .map(Addition::site)
                .toList();
        Stream<Option> curves = candidates.sizesOf(kind).stream()
                .flatMap(List::stream)
                .filter(addition -> promising.contains(addition.site()))
                .map(this::single);
        return Stream.concat(trials.stream(), curves).distinct().toList();
    }

    /** The best 2, 3 and so on; beyond the sites with a curve, twice as many each time, and all. */
    private List<Option> together(Kind kind, List<Option> alone, Outcomes known) {
        List<Addition> best = bestOfEachSite(alone, known);
        return IntStream.iterate(
                        2,
                        count -> count <= best.size(),
                        count -> count < MOST_CURVES || count == best.size()
                                ? count + 1
                                : Math.min(best.size(), 2 * count))
                .mapToObj(count ->
                        option("best-" + count + "-" + kind.sites, "best " + kind.sites, best.subList(0, count)))
                .toList();
    }

    private List<Addition> bestOfEachSite(List<Option> alone, Outcomes known) {
        return Worth.bestOfEachCurve(weighed(alone, known)).stream()
                .map(worth -> worth.option().additions().get(0))
                .toList();
    }

    private Option single(Addition addition) {
        return option(addition.caseName(), addition.site(), List.of(addition));
    }

    private Option option(String name, String curve, List<Addition> additions) {
        return options.computeIfAbsent(List.copyOf(additions), added -> {
            NetworkDocument document = candidates.reference();
            for (Addition addition : added) {
                document = addition.applyTo(document);
            }
            String description = added.stream().map(Addition::describe).collect(Collectors.joining(", "));
            return new Option(new Case(names.next(name), description, document, approach), curve, added);
        });
    }

    private static boolean ended(List<Option> tried, Outcomes known) {
        return tried.stream().allMatch(option -> known.ended(option.asked()));
    }

    /** Those that have a plan; none if the reference has no plan. */
    private List<Worth> weighed(List<Option> tried, Outcomes known) {
        return known.planOf(reference).stream()
                .flatMap(without -> tried.stream()
                        .flatMap(option -> known.planOf(option.asked()).stream()
                                .map(with -> Worth.of(option, with, without, known, network))))
                .toList();
    }

    /**
     * The parts of a set that lack only some of its tanks. A site alone keeps its own plan, since the sets were chosen
     * by it.
     */
    @Override
    public List<Case> narrower(Case wider, Outcomes all) {
        return options.values().stream()
                .filter(whole -> whole.asked().name().equals(wider.name()))
                .flatMap(whole -> options.values().stream().filter(whole::exceedsOnlyInTanks))
                .map(Option::asked)
                .toList();
    }

    @Override
    public void adapt(Network wider, Schedule schedule) {
        StoreRefit.apply(wider, schedule);
    }

    @Override
    public Answer answer(Outcomes all) {
        List<Option> tried = List.copyOf(options.values());
        List<Worth> weighed = weighed(tried, all);
        Map<String, Option> optionOf =
                tried.stream().collect(Collectors.toMap(option -> option.asked().name(), Function.identity()));
        Map<String, Worth> worthOf = weighed.stream()
                .collect(Collectors.toMap(worth -> worth.option().asked().name(), Function.identity()));
        List<Column> columns = List.of(
                Column.filed(SITE, "Site", cell(optionOf, Option::curve)),
                Column.filed(TANK_KWH, "Tank added, kWh", cell(optionOf, option -> option.size(Kind.TANK))),
                Column.filed(BOREHOLES, "Boreholes added", cell(optionOf, option -> option.size(Kind.BOREHOLES))),
                Column.shown("investment", "Investment", cell(worthOf, Worth::investment)),
                Column.filed("plant_yearly_cost", "Yearly cost of the plant", cell(worthOf, Worth::plantYearlyCost)),
                Column.shown("yearly_cost", "Net a year", cell(worthOf, Worth::yearlyCost)),
                Column.shown("payback_years", "Payback, y", cell(worthOf, Worth::paybackYears)),
                Column.filed("avoided_t", "CO2 avoided, t a year", cell(worthOf, Worth::avoidedT)),
                Column.shown("cost_per_t_avoided", "Cost/t", cell(worthOf, Worth::costPerTonne)));
        return new Answer(
                network.name() + ": more storage",
                columns,
                Outcome.BEST_FIRST,
                all.planOf(reference)
                        .map(without -> new StorageFindings(network, candidates, without).of(weighed))
                        .orElse(List.of("No option can be weighed, since " + reference.name() + " has no plan.")),
                StudyTable.Picture.curves(List.of(TANK_KWH, BOREHOLES), "saving_percent", List.of(SITE)));
    }

    private static <T> Function<Outcome, @Nullable Object> cell(Map<String, T> byCase, Function<T, Object> value) {
        return outcome ->
                Optional.ofNullable(byCase.get(outcome.name())).map(value).orElse(null);
    }
}
