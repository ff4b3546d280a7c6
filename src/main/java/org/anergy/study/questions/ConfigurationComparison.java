package org.anergy.study.questions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.anergy.input.network.ConfigurationFile;
import org.anergy.input.network.NetworkFile;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.Network;
import org.anergy.network.topology.Configuration;
import org.anergy.report.StoredPlan;
import org.anergy.study.batch.Answer;
import org.anergy.study.batch.Approach;
import org.anergy.study.batch.Case;
import org.anergy.study.batch.CaseNames;
import org.anergy.study.batch.Outcome;
import org.anergy.study.batch.Outcomes;
import org.anergy.study.batch.Question;
import org.jspecify.annotations.Nullable;

/** Which way one network should flow: freely, in the best yearly directions, along each path, or as the user names. */
public final class ConfigurationComparison implements Question {
    private static final Configuration HOURLY =
            new Configuration("hourly", "each edge may reverse in any hour", DirectionRule.HOURLY, Map.of(), Set.of());
    private static final Configuration YEARLY = new Configuration(
            "yearly", "the planner chooses one direction for each edge", DirectionRule.YEARLY, Map.of(), Set.of());

    /** The directions of more edges would push the table off the screen. */
    private static final int MOST_EDGES_SHOWN = 100;

    private final Network network;
    private final Approach approach;
    private final FlowPaths.Listing listing;
    private final Map<Configuration, Case> cases = new LinkedHashMap<>();

    /**
     * A comparison for a network.
     *
     * @param mostPaths a network with more flow paths has none listed
     * @param named a file of further configurations
     * @param warnings takes those of that file
     * @throws org.anergy.input.InputException if that file is wrong
     */
    public ConfigurationComparison(
            NetworkFile file, Approach approach, int mostPaths, @Nullable Path named, Consumer<String> warnings) {
        network = file.network();
        this.approach = approach;
        listing = mostPaths > 0
                ? FlowPaths.of(network, mostPaths)
                : new FlowPaths.Listing(List.of(), "No flow paths were asked for.");
        List<Configuration> configurations = new ArrayList<>(List.of(HOURLY, YEARLY));
        configurations.addAll(listing.paths());
        if (named != null) {
            ConfigurationFile own = ConfigurationFile.read(
                    named,
                    network,
                    configurations.stream().map(Configuration::name).collect(Collectors.toSet()));
            own.warnings().forEach(warnings);
            configurations.addAll(own.configurations());
        }
        CaseNames names = new CaseNames();
        for (Configuration configuration : configurations) {
            cases.put(
                    configuration,
                    new Case(
                            names.next(configuration.name()),
                            configuration.description(),
                            ConfiguredNetwork.of(file.document(), network, configuration),
                            approach));
        }
    }

    @Override
    public List<Case> cases(Outcomes known) {
        return List.copyOf(cases.values());
    }

    @Override
    public List<Case> narrower(Case wider, Outcomes all) {
        Configuration own = cases.keySet().stream()
                .filter(configuration -> caseOf(configuration).equals(wider))
                .findFirst()
                .orElseThrow();
        return cases.keySet().stream()
                .filter(other -> !other.equals(own) && other.isWithin(own, network))
                .map(this::caseOf)
                .toList();
    }

    /** The cases differ in their pipes or directions, so the flows of one are no start for another. */
    @Override
    public Optional<Case> neighbour(Case later, Case first) {
        return Optional.empty();
    }

    @Override
    public Answer answer(Outcomes all) {
        List<String> findings = new ArrayList<>();
        all.planned().stream().sorted(Outcome.BEST_FIRST).forEach(outcome -> findings.add(legend(outcome, all)));
        findings.add(listing.remark());
        if (HOURLY.flowing(network).stream()
                .noneMatch(edge -> edge.link().direction() == Direction.EITHER
                        && !edge.link().passive())) {
            findings.add("No edge is free to turn. Take the direction keys out of the network to compare directions.");
        } else {
            all.planOf(caseOf(YEARLY)).map(this::chosen).ifPresent(findings::add);
        }
        return Standings.answer(network.name() + ": flow configurations", approach, findings);
    }

    /** What a case is, and what it gives up. */
    private String legend(Outcome outcome, Outcomes all) {
        return outcome.name() + ": " + outcome.of().description().replaceAll("\\.$", "") + "."
                + all.planOf(caseOf(HOURLY))
                        .filter(free -> !free.name().equals(outcome.name()))
                        .map(free -> " It " + Standings.against(outcome, free, all) + ".")
                        .orElse("");
    }

    private String chosen(Outcome yearly) {
        ChosenDirections chosen = new ChosenDirections(
                network, StoredPlan.read(network, yearly.folder()).schedule());
        if (chosen.edgeCount() > MOST_EDGES_SHOWN) {
            return "The signs of the flows in cases/yearly/schedule.csv are the best yearly directions found.";
        }
        return chosen.among(listing.paths())
                        .map(path -> "The best yearly directions found are those of " + path.name() + ". As")
                        .orElse("The best yearly directions found, as")
                + " an entry for --configurations:\n" + chosen.asEntry();
    }

    private Case caseOf(Configuration configuration) {
        return Objects.requireNonNull(cases.get(configuration));
    }
}
