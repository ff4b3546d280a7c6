package org.anergy.study.questions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.anergy.input.network.NetworkFile;
import org.anergy.input.network.NetworkReader;
import org.anergy.network.Edge;
import org.anergy.report.format.Amounts;
import org.anergy.study.batch.Answer;
import org.anergy.study.batch.Approach;
import org.anergy.study.batch.Case;
import org.anergy.study.batch.CaseNames;
import org.anergy.study.batch.Outcome;
import org.anergy.study.batch.Outcomes;
import org.anergy.study.batch.Question;

/** Which of several networks does best, each as its file has it. */
public final class NetworkComparison implements Question {
    /** Baselines that differ by a smaller share are those of one demand, rounded. */
    private static final double SAME_BASELINE = 1e-4;

    private final Approach approach;

    /** With the ids of each one's edges. */
    private final Map<Case, Set<String>> cases = new LinkedHashMap<>();

    public NetworkComparison(List<NetworkFile> files, Approach approach) {
        this.approach = approach;
        List<Path> paths = files.stream().map(file -> file.document().file()).toList();
        CaseNames names = new CaseNames();
        for (NetworkFile file : files) {
            String name = names.next(nameOf(file.document().file(), paths));
            cases.put(
                    new Case(name, file.network().name(), file.document(), approach),
                    file.network().edges().stream().map(Edge::id).collect(Collectors.toSet()));
        }
    }

    /** The file's name, after its folder's where that is needed to tell it from another. */
    private static String nameOf(Path file, List<Path> all) {
        String name = NetworkReader.baseName(file);
        Path folder = file.toAbsolutePath().normalize().getParent();
        boolean shared = all.stream()
                .anyMatch(other ->
                        !other.equals(file) && NetworkReader.baseName(other).equals(name));
        return shared && folder != null && folder.getFileName() != null ? folder.getFileName() + "-" + name : name;
    }

    @Override
    public List<Case> cases(Outcomes known) {
        return List.copyOf(cases.keySet());
    }

    /** Those of the same edges. Whether one is the narrower shows when its plan is replayed. */
    @Override
    public List<Case> narrower(Case wider, Outcomes all) {
        return cases.keySet().stream()
                .filter(other -> !other.equals(wider) && Objects.equals(cases.get(other), cases.get(wider)))
                .toList();
    }

    /** The cases differ in their pipes or directions, so the flows of one are no start for another. */
    @Override
    public Optional<Case> neighbour(Case later, Case first) {
        return Optional.empty();
    }

    @Override
    public Answer answer(Outcomes all) {
        List<Outcome> ranked = all.planned().stream().sorted(Outcome.BEST_FIRST).toList();
        List<String> findings = new ArrayList<>();
        ranked.stream()
                .skip(1)
                .forEach(outcome ->
                        findings.add(outcome.name() + " " + Standings.against(outcome, ranked.get(0), all) + "."));
        DoubleSummaryStatistics baselinesT = ranked.stream()
                .mapToDouble(outcome -> outcome.number("baselineEmissionsT"))
                .summaryStatistics();
        if (ranked.size() > 1
                && baselinesT.getMax() - baselinesT.getMin() > SAME_BASELINE * Math.abs(baselinesT.getMax())) {
            findings.add("The networks' baselines differ, from " + Amounts.amount(baselinesT.getMin()) + " to "
                    + Amounts.amount(baselinesT.getMax())
                    + " t of CO2. The ranks go by totals, and each saving is against the network's own baseline.");
        }
        return Standings.answer("A comparison of " + cases.size() + " networks", approach, findings);
    }
}
