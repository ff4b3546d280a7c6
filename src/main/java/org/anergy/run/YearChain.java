package org.anergy.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.anergy.input.InputException;
import org.anergy.network.Network;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.PlanningException;
import org.anergy.report.Executed;
import org.anergy.schedule.Past;
import org.anergy.schedule.Succession;
import org.anergy.simulation.ServedDemands;
import org.anergy.simulation.Simulator;
import org.anergy.simulation.Violation;

/** Plans one year after another, each on the ground and with the tanks that the one before it left. */
final class YearChain {
    private final Method method;

    private final Consumer<String> progress;
    private final boolean labelled;

    private Network network;
    private Past past;
    private PlanSettings settings;
    private int year = 1;

    /**
     * One planned year.
     *
     * @param network with the demands that its past hours served
     */
    record Link(Network network, Executed executed, Plan plan) {}

    /**
     * A chain of so many years.
     *
     * @param past the hours of the first year that have happened
     */
    YearChain(Network network, Past past, int years, Method method, PlanSettings settings, Consumer<String> progress) {
        this.network = network;
        this.past = past;
        this.method = method;
        this.settings = settings;
        this.progress = progress;
        labelled = years > 1;
    }

    /**
     * Plans the next year.
     *
     * @throws InputException if the past hours do not suit the network
     * @throws PlanningException if the year has no valid plan
     */
    Link next() {
        Network asServed = ServedDemands.adopt(network, past);
        requireSound(asServed);
        Link link = new Link(
                asServed, new Executed(past.hours(), past.hours() > 0 && !asServed.equals(network)), plan(asServed));
        network = Succession.nextYear(network, link.plan.schedule());
        past = Past.none(network);
        settings = settings.withExperience(link.plan.experience());
        year++;
        return link;
    }

    private Plan plan(Network asServed) {
        String label = labelled ? "Year " + year + ": " : "";
        try {
            return method.plan(asServed, past, settings, line -> progress.accept(label + line));
        } catch (PlanningException e) {
            List<String> lines = new ArrayList<>(List.of(label + e.getMessage()));
            lines.addAll(HistoryReview.obstacles(asServed));
            if (settings.stop().getAsBoolean()) {
                lines.add("The search was stopped on request. A whole one may find a plan.");
            }
            if (past.hours() > 0) {
                lines.add("Hours 1 to " + past.hours() + " were kept as executed, and may leave too little room.");
            }
            throw new PlanningException(String.join("\n", lines));
        }
    }

    private void requireSound(Network asServed) {
        List<Violation> violations = past.hours() == 0 ? List.of() : Simulator.checkPast(asServed, past);
        if (!violations.isEmpty()) {
            throw new InputException("The executed hours, 1 to " + past.hours() + ", break this network's rules:\n"
                    + violations.stream().map(Violation::describe).collect(Collectors.joining("\n")));
        }
    }
}
