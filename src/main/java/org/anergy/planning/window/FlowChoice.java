package org.anergy.planning.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.network.GroundRule;
import org.anergy.network.Service;
import org.anergy.planning.ground.Ground;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.Pattern;
import org.anergy.planning.hour.SearchEffort;
import org.anergy.planning.year.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Chooses new flows for a window by column generation.
 *
 * <ol>
 *   <li>A linear program {@linkplain OptionMix mixes} the options that each step has so far.
 *   <li>Each step is searched under that program's prices, and what it finds becomes a further option.
 *   <li>After some rounds of that, the steps are fixed in their order: each is searched on its true walls, close to its
 *       mix. The program is solved again on the way, so that later steps make up for what earlier ones missed.
 * </ol>
 *
 * <p>Searches that start from the plan stay near it. So in the first rounds a scout starts from random flows, is
 * improved from one step to the next, and gives each step one more option.
 */
final class FlowChoice {
    private static final int ROUNDS = 7;

    /** A choice is given up if so many rounds have promised next to nothing. */
    private static final int HOPELESS_ROUND = 4;

    /** The walls are probed in these rounds, when the prices have begun to settle. */
    private static final Set<Integer> PROBED_ROUNDS = Set.of(1, 4);

    /** The first options go far from the aims, and the later ones fill the gaps near them. */
    private static final double FIRST_STIFFNESS = 0.02;

    private static final double STIFFNESS_GROWTH = 1.4;
    private static final double FIXING_STIFFNESS = 0.3;

    /** Besides the options in use, a step keeps so many of its newest. */
    private static final int SPARE_OPTIONS = 3;

    /** The program is solved again after this share of the steps that are left has been fixed. */
    private static final double FIXED_SHARE = 0.25;

    /**
     * The end-temperature rule weighs so many last hours far more than the rest. If one of them misses its mix, only
     * many other hours can make up for it, so those must still be open.
     */
    private static final int HEAVY_HOURS = 4;

    private static final int SCOUTED_ROUNDS = 4;

    /** A scout starts anew after about so many steps, by when it has found what lies near its start. */
    private static final int SCOUTED_STEPS = 4;

    private static final SearchEffort SCOUTING = new SearchEffort(1, 8, 8, 0);
    private static final SearchEffort SEARCHING = new SearchEffort(3, 8, 8, 0);
    private static final SearchEffort PROBING = new SearchEffort(1, 3, 0, 0);
    private static final SearchEffort FIXING = new SearchEffort(3, 8, 2, 0);

    private final WindowProblem problem;
    private final Window window;
    private final OptionSearch search;
    private final double radiusK;
    private final SplittableRandom random;
    private final Deadline deadline;

    /** The steps whose flows may change. */
    private final int[] open;

    /** By step, whether it is down to one option. */
    private final boolean[] fixed;

    /** By step. Each keeps the planned one as its first, and an open one keeps rest as its second. */
    private final List<List<FlowOption>> options = new ArrayList<>();

    private final OptionMix.WallSlopes[][] slopes;

    private double promisedShare;
    private @Nullable Pattern scout;

    /** Takes the steps whose flows may change, and the distance by which the walls are trusted to move. */
    FlowChoice(WindowProblem problem, IntPredicate isOpen, double radiusK, SplittableRandom random, Deadline deadline) {
        this.problem = problem;
        this.radiusK = radiusK;
        this.random = random;
        this.deadline = deadline;
        window = problem.window;
        search = new OptionSearch(problem);
        open = IntStream.range(0, window.steps()).filter(isOpen).toArray();
        fixed = new boolean[window.steps()];
        IntStream.range(0, fixed.length).forEach(step -> fixed[step] = !isOpen.test(step));
        window.hours().forEach(hour -> options.add(new ArrayList<>(List.of(search.planned(hour)))));
        Arrays.stream(open).forEach(step -> options.get(step).add(search.idle(window.hour(step))));
        slopes = new OptionMix.WallSlopes[window.steps()][problem.grounds.size()];
        Arrays.stream(slopes).forEach(ofStep -> Arrays.fill(ofStep, new OptionMix.WallSlopes(0, 0)));
    }

    /** A state for each step; none if a program failed or the time is up. */
    Optional<List<HourState>> choose() {
        double first = 0;
        for (int round = 0; round < ROUNDS; round++) {
            OptionMix mix = mix();
            if (deadline.passed() || !mix.solution.found()) {
                return Optional.empty();
            }
            first = round == 0 ? mix.solution.objective() : first;
            promisedShare = (first - mix.solution.objective()) / problem.baseline();
            if (round == HOPELESS_ROUND && promisedShare < WindowSearch.WORTH_A_CHOICE) {
                return Optional.empty();
            }
            for (int step : open) {
                addOption(mix, step, round);
            }
        }
        int[] order = fixingOrder();
        for (int done = 0; done < order.length; ) {
            OptionMix mix = mix();
            if (deadline.passed() || !mix.solution.found()) {
                return Optional.empty();
            }
            int end = done + (int) Math.ceil(FIXED_SHARE * (order.length - done));
            for (boolean kept = true; kept && done < end; done++) {
                int step = order[done];
                fix(mix, step);
                kept = !isAtTheEnd(step) && mix.isKeptBy(options.get(step).get(0), step);
            }
        }
        return Optional.of(options.stream().map(ofStep -> ofStep.get(0).state).toList());
    }

    /** What the mix of the options expected to gain, as a share of the window's baseline. */
    double promisedShare() {
        return promisedShare;
    }

    /** Steps are fixed in their order, but for the year's last, which go first and backwards. */
    private int[] fixingOrder() {
        return IntStream.concat(
                        Arrays.stream(open)
                                .filter(this::isAtTheEnd)
                                .map(step -> -step)
                                .sorted()
                                .map(step -> -step),
                        Arrays.stream(open).filter(step -> !isAtTheEnd(step)))
                .toArray();
    }

    private boolean isAtTheEnd(int step) {
        return problem.network.groundRule() instanceof GroundRule.EndTemperature
                && window.hour(step) >= problem.network.hours() - HEAVY_HOURS;
    }

    private OptionMix mix() {
        return new OptionMix(problem, search::isShared, options, slopes, radiusK, deadline);
    }

    /** A step also starts from the patterns of its neighbour and of any other step, so that a good one spreads. */
    private void addOption(OptionMix mix, int step, int round) {
        int hour = window.hour(step);
        List<FlowOption> own = options.get(step);
        List<FlowOption> used = mix.used(step);
        List<Pattern> starts = Stream.concat(
                        used.stream(),
                        Stream.of(
                                own.get(0),
                                newest(step),
                                newest(Math.max(0, step - 1)),
                                newest(random.nextInt(window.steps())),
                                newest(random.nextInt(window.steps()))))
                .map(option -> option.pattern)
                .collect(Collectors.toCollection(ArrayList::new));
        double[] wallsC = problem.grounds.stream()
                .mapToDouble(ground -> ground.restingWallC(step))
                .toArray();
        HourAims aims = mix.aims(step, null);
        search.offer(
                hour,
                new Narrowed(aims, (field, aim) -> withinWallLimits(aim, field, wallsC[field], radiusK)),
                FIRST_STIFFNESS * Math.pow(STIFFNESS_GROWTH, round));
        if (round < SCOUTED_ROUNDS) {
            Dispatch scouted = scout(hour, wallsC);
            starts.add(scouted.pattern());
            own.add(search.option(hour, scouted));
        }
        Dispatch found = search.solve(hour, wallsC, starts, SEARCHING, random);
        if (PROBED_ROUNDS.contains(round)) {
            Arrays.setAll(slopes[step], field -> probe(hour, wallsC, field, found));
        }
        own.subList(2, Math.max(2, own.size() - SPARE_OPTIONS)).removeIf(option -> !used.contains(option));
        own.add(search.option(hour, found));
    }

    private Dispatch scout(int hour, double[] wallsC) {
        Pattern start =
                scout == null || random.nextInt(SCOUTED_STEPS) == 0 ? Pattern.any(problem.year.grid, random) : scout;
        Dispatch found = search.solve(hour, wallsC, List.of(start), SCOUTING, random);
        scout = found.pattern();
        return found;
    }

    private FlowOption newest(int step) {
        List<FlowOption> own = options.get(step);
        return own.get(own.size() > 2 ? own.size() - 1 : 0);
    }

    /** Slopes that are not convex are replaced by their mean. */
    private OptionMix.WallSlopes probe(int hour, double[] wallsC, int field, Dispatch found) {
        double[] perK = new double[2];
        for (int side = 0; side < perK.length; side++) {
            double[] movedC = wallsC.clone();
            movedC[field] += (2 * side - 1) * radiusK;
            perK[side] = (search.solve(hour, movedC, List.of(found.pattern()), PROBING, random)
                                    .cost()
                            - found.cost())
                    / (movedC[field] - wallsC[field]);
        }
        double mean = (perK[0] + perK[1]) / 2;
        return new OptionMix.WallSlopes(Math.min(mean, perK[0]), Math.max(mean, perK[1]));
    }

    private void fix(OptionMix mix, int step) {
        int hour = window.hour(step);
        double[] wallsC = new double[problem.grounds.size()];
        Arrays.setAll(
                wallsC,
                field -> problem.grounds.get(field).restingWallC(step, earlier -> extractionKw(mix, field, earlier)));
        search.offer(
                hour,
                new Narrowed(
                        mix.aims(step, other -> fixed[other]),
                        (field, aim) -> withinRule(withinWallLimits(aim, field, wallsC[field], 0), mix, field, step)),
                FIXING_STIFFNESS);
        List<Pattern> starts = Stream.concat(
                        mix.used(step).stream(),
                        Stream.of(newest(step), options.get(step).get(0)))
                .map(option -> option.pattern)
                .toList();
        options.set(step, List.of(search.option(hour, search.solve(hour, wallsC, starts, FIXING, random))));
        fixed[step] = true;
    }

    private double extractionKw(OptionMix mix, int field, int step) {
        return fixed[step] ? options.get(step).get(0).state.extractionKw[field] : mix.extractionKw(field, step);
    }

    /** A field can always rest. */
    private LoadAim withinWallLimits(LoadAim aim, int index, double restingC, double spareK) {
        PlannedGround ground = problem.grounds.get(index);
        double response = Math.max(Double.MIN_NORMAL, ground.responseKPerKw());
        return aim.within(
                Math.min(0, (restingC - spareK - ground.field.maxWallC()) / response),
                Math.max(0, (restingC + spareK - ground.field.minWallC()) / response));
    }

    /** The steps that are not fixed can give up their loads, but are not counted on for more than their mix. */
    private LoadAim withinRule(LoadAim aim, OptionMix mix, int field, int step) {
        PlannedGround ground = problem.grounds.get(field);
        Ground.YearSum rule = ground.ground.yearSum();
        if (rule == null) {
            return aim;
        }
        double lowest = ground.sum(rule);
        double highest = lowest;
        for (int other = 0; other < window.steps(); other++) {
            double weight = rule.weights().at(window.hour(other));
            double kw = other == step ? 0 : extractionKw(mix, field, other);
            double plannedKw = ground.extractionKw[window.hour(other)];
            lowest += weight * ((fixed[other] ? kw : Math.min(0, kw)) - plannedKw);
            highest += weight * ((fixed[other] ? kw : Math.max(0, kw)) - plannedKw);
        }
        double weight = Math.max(Double.MIN_NORMAL, rule.weights().at(window.hour(step)));
        return aim.within(Math.min(0, (rule.min() - highest) / weight), Math.max(0, (rule.max() - lowest) / weight));
    }

    /** Aims whose fields have narrower ranges. */
    private record Narrowed(HourAims aims, BiFunction<Integer, LoadAim, LoadAim> ofField) implements HourAims {
        @Override
        public LoadAim extraction(int field) {
            return ofField.apply(field, aims.extraction(field));
        }

        @Override
        public LoadAim intake(int cluster) {
            return aims.intake(cluster);
        }

        @Override
        public @Nullable LoadAim dissipation(int cluster, Service service) {
            return aims.dissipation(cluster, service);
        }
    }
}
