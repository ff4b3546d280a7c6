package org.anergy.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import org.anergy.input.InputException;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.Experience;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.planning.PlanningException;
import org.anergy.report.PlannedYear;
import org.anergy.report.Provenance;
import org.anergy.report.life.LifeFigures;
import org.anergy.schedule.Past;
import org.anergy.simulation.Figures;
import org.jspecify.annotations.Nullable;

/** Plans as an operator would: from the ground and the hours that have happened, and on into later years. */
public final class Operator {
    private final Network network;
    private final Past past;
    private final int years;
    private final HoursKept kept;
    private final PlanSettings settings;
    private final Provenance provenance;
    private final Consumer<String> progress;

    /** That of the first year's first search, even if another plan takes its place. */
    private @Nullable Experience experience;

    private Operator(
            Site site, Past past, int years, HoursKept kept, PlanSettings settings, Consumer<String> progress) {
        this.years = yearsOf(site, years);
        this.past = past;
        this.kept = kept;
        this.settings = settings;
        this.progress = progress;
        network = site.file().forYears(this.years);
        provenance = site.provenance()
                .withWarnings(priceCautions(network, settings.objective()))
                .withWarnings(HistoryReview.cautions(network));
        provenance.remarks().forEach(progress);
    }

    /** The same as the next, with every year's hours kept. */
    public static List<PlannedYear> plan(
            Site site, Past past, int years, Method method, PlanSettings settings, Consumer<String> progress) {
        return plan(site, past, years, HoursKept.ALL, method, settings, progress);
    }

    /**
     * Plans years in a row, each on the ground that the last one left. Under the life rule they are that rule's years,
     * and serve one objective together; otherwise each serves its own. After a request to stop, no further year is
     * begun.
     *
     * @param past the hours of the first year that have happened
     * @param years 1 leaves the number to the ground rule
     * @throws InputException if the objective, the years, a history or the past hours do not suit the network
     * @throws PlanningException if a year has no valid plan
     */
    public static List<PlannedYear> plan(
            Site site,
            Past past,
            int years,
            HoursKept kept,
            Method method,
            PlanSettings settings,
            Consumer<String> progress) {
        Operator operator = new Operator(site, past, years, kept, settings, progress);
        return operator.network.groundRule() instanceof GroundRule.Life
                ? settings.inPool(() -> operator.life(method))
                : operator.inARow(method, Runnable::run);
    }

    /**
     * Plans and checks the years of the site's ground rule at the least cost. A life keeps the hours of its first and
     * last years only, no bound is proven for it, and no rules are run beside it.
     *
     * @throws InputException if the objective or a history does not suit the network
     * @throws PlanningException if a year has no valid plan
     */
    public static List<PlannedYear> planAlone(Site site, Method method, PlanSettings settings) {
        Operator operator =
                new Operator(site, Past.none(site.file().network()), 1, HoursKept.FIRST_AND_LAST, settings, line -> {});
        List<PlannedYear> planned = new ArrayList<>(settings.inPool(() -> operator.inARow(method, Runnable::run)));
        if (operator.network.groundRule() instanceof GroundRule.Life) {
            planned.set(0, planned.get(0).asFirstOf(operator.figures(planned, Double.NaN, List.of()), List.of()));
        }
        return List.copyOf(planned);
    }

    /**
     * What the site's first year hands to other networks, from the same search as {@link #plan} makes.
     *
     * @throws InputException if the objective or a history does not suit the network
     * @throws PlanningException if the year has no valid plan
     */
    public static Experience experienceOf(Site site, Method method, PlanSettings settings) {
        Operator operator =
                new Operator(site, Past.none(site.file().network()), 1, HoursKept.ALL, settings, line -> {});
        return operator.chain(method, line -> {}).next().plan().experience().forOtherNetworks();
    }

    /**
     * How many years a run has for which so many are asked.
     *
     * @throws InputException if the life rule has another number
     */
    public static int yearsOf(Site site, int asked) {
        if (!(site.file().network().groundRule() instanceof GroundRule.Life life)) {
            return asked;
        }
        if (asked != 1 && asked != life.plannedYears()) {
            throw new InputException(asked + " years are asked for, but the ground rule plans a life of "
                    + life.plannedYears() + ". Leave --years out, or change groundRule.years.");
        }
        return life.plannedYears();
    }

    private List<PlannedYear> life(Method method) {
        ForkJoinTask<Double> proof =
                ForkJoinTask.adapt(() -> Planner.boundOfLife(network, settings)).fork();
        RulesBeside rules = new RulesBeside(chain(Method.RULES, line -> {}));
        List<PlannedYear> planned =
                new ArrayList<>(inARow(method, method.equals(Method.DEFAULT) ? rules::during : Runnable::run));
        double bound = proof.join();
        LifeFigures life = figures(planned, bound, rules.first(planned.size()));
        List<String> notes = new ArrayList<>();
        if (RulesBeside.areBetter(life) && !settings.stop().getAsBoolean()) {
            progress.accept("The rules do better over the life, so their years become the plan");
            List<PlannedYear> ruled = new ArrayList<>(inARow(Method.RULES, Runnable::run));
            if (ruled.size() == years) {
                planned = ruled;
                life = figures(ruled, bound, life.byRules());
                notes.add("The plan follows an ordinary controller's rules, since the search found no better life.");
            }
        }
        planned.set(0, planned.get(0).asFirstOf(life, notes));
        return List.copyOf(planned);
    }

    /** The bound of a whole life says nothing of a part of it. */
    private LifeFigures figures(List<PlannedYear> planned, double bound, List<Figures> byRules) {
        return new LifeFigures(
                network,
                settings.objective(),
                planned.stream().map(PlannedYear::figures).toList(),
                planned.size() == years ? bound : Double.NaN,
                byRules);
    }

    private List<PlannedYear> inARow(Method method, Executor beside) {
        List<PlannedYear> planned = new ArrayList<>();
        eachYear(chain(method, progress), beside, link -> {
            experience = Objects.requireNonNullElseGet(experience, link.plan().experience()::forOtherNetworks);
            int last = planned.size() - 1;
            if (kept == HoursKept.FIRST_AND_LAST && last > 0) {
                planned.set(last, planned.get(last).withoutHours());
            }
            planned.add(new PlannedYear(
                    link.network(),
                    settings,
                    link.executed(),
                    planned.isEmpty() ? provenance : provenance.overridesOnly(),
                    link.plan().withExperience(planned.isEmpty() ? experience : Experience.NONE),
                    link.plan().cutShort() && settings.stop().getAsBoolean()));
        });
        if (planned.size() < years) {
            planned.add(planned.remove(planned.size() - 1).asLastOf(years));
        }
        return List.copyOf(planned);
    }

    private YearChain chain(Method method, Consumer<String> told) {
        return new YearChain(network, past, years, method, settings, told);
    }

    /** The executor runs each year's work before it returns. */
    private void eachYear(YearChain chain, Executor beside, Consumer<YearChain.Link> keep) {
        for (int year = 1; year <= years && (year == 1 || !settings.stop().getAsBoolean()); year++) {
            try {
                beside.execute(() -> keep.accept(chain.next()));
            } catch (PlanningException e) {
                // A year that had no time to find a valid plan must not cost the years before it.
                if (year == 1 || !settings.stop().getAsBoolean()) {
                    throw e;
                }
            }
        }
    }

    /**
     * What is doubtful about the prices that the objective counts.
     *
     * @throws InputException if it counts cost and the network gives no prices
     */
    public static List<String> priceCautions(Network network, Objective objective) {
        boolean freeElectricity = network.electricity().pricePerKwh().isZero();
        boolean freeGas = network.gas().pricePerKwh().isZero();
        if (!objective.countsCost() || !(freeElectricity || freeGas)) {
            return List.of();
        }
        if (freeElectricity && freeGas) {
            throw new InputException("The least cost is asked for, but the network gives no prices. "
                    + "Set electricity.pricePerKwh and gas.pricePerKwh.");
        }
        return List.of((freeGas ? "gas" : "electricity")
                + ".pricePerKwh is missing or 0 in every hour, so the plan takes that energy to be free.");
    }
}
