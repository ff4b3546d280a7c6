package org.anergy.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.anergy.input.InputException;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.PlanningException;
import org.anergy.report.Executed;
import org.anergy.report.PlannedYear;
import org.anergy.report.Provenance;
import org.anergy.schedule.Past;
import org.anergy.schedule.Succession;
import org.anergy.simulation.ServedDemands;
import org.anergy.simulation.Simulator;
import org.anergy.simulation.Violation;

/** Plans as an operator would: from the ground and the hours that have happened, and on into later years. */
public final class Operator {
    private Operator() {}

    /**
     * Plans years in a row, each for its own objective alone and on the ground that the last one left. After a request
     * to stop, no further year is begun.
     *
     * @param past the hours of the first year that have happened
     * @throws InputException if the objective, a history or the past hours do not suit the network
     * @throws PlanningException if a year has no valid plan
     */
    public static List<PlannedYear> plan(
            Site site, Past past, int years, Method method, PlanSettings settings, Consumer<String> progress) {
        Network network = site.file().forYears(years);
        Objective objective = settings.objective();
        Provenance provenance = site.provenance()
                .withWarnings(priceCautions(network, objective))
                .withWarnings(HistoryReview.cautions(network));
        provenance.remarks().forEach(progress);
        Network asServed = ServedDemands.adopt(network, past);
        requireSound(asServed, past);
        Executed executed = new Executed(past.hours(), !asServed.equals(network));

        Plan plan = planYear(asServed, past, method, settings, years > 1 ? "Year 1: " : "", progress);
        List<PlannedYear> planned = new ArrayList<>();
        planned.add(new PlannedYear(asServed, settings, executed, provenance, plan, wasStopped(plan, settings)));
        Network current = network;
        for (int year = 2; year <= years && !settings.stop().getAsBoolean(); year++) {
            current = Succession.nextYear(current, plan.schedule());
            try {
                plan = planYear(current, Past.none(current), method, settings, "Year " + year + ": ", progress);
            } catch (PlanningException e) {
                if (settings.stop().getAsBoolean()) {
                    // This year had no time to find a valid plan, which must not cost the years before it.
                    break;
                }
                throw e;
            }
            planned.add(new PlannedYear(
                    current, settings, Executed.NOTHING, provenance.overridesOnly(), plan, wasStopped(plan, settings)));
        }
        if (planned.size() < years) {
            planned.add(planned.remove(planned.size() - 1).asLastOf(years));
        }
        return List.copyOf(planned);
    }

    private static boolean wasStopped(Plan plan, PlanSettings settings) {
        return plan.cutShort() && settings.stop().getAsBoolean();
    }

    private static Plan planYear(
            Network network, Past past, Method method, PlanSettings settings, String label, Consumer<String> progress) {
        try {
            return method.plan(network, past, settings, line -> progress.accept(label + line));
        } catch (PlanningException e) {
            List<String> lines = new ArrayList<>(List.of(label + e.getMessage()));
            lines.addAll(HistoryReview.obstacles(network));
            if (settings.stop().getAsBoolean()) {
                lines.add("The search was stopped on request. A whole one may find a plan.");
            }
            if (past.hours() > 0) {
                lines.add("Hours 1 to " + past.hours() + " were kept as executed, and may leave too little room.");
            }
            throw new PlanningException(String.join("\n", lines));
        }
    }

    private static void requireSound(Network network, Past past) {
        List<Violation> violations = past.hours() == 0 ? List.of() : Simulator.checkPast(network, past);
        if (!violations.isEmpty()) {
            throw new InputException("The executed hours, 1 to " + past.hours() + ", break this network's rules:\n"
                    + violations.stream().map(Violation::describe).collect(Collectors.joining("\n")));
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
