package org.anergy.study.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkDocument;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.report.StudyTable;
import org.anergy.run.Method;
import org.anergy.schedule.Past;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    private static final Approach APPROACH = new Approach(Method.DEFAULT, Objective.CO2, 1, Duration.ofMinutes(5), 1);

    @TempDir
    private Path folder;

    /** Each case may take over any other's plan. */
    private record Given(List<Case> all) implements Question {
        @Override
        public List<Case> cases(Outcomes known) {
            return all;
        }

        @Override
        public List<Case> narrower(Case wider, Outcomes known) {
            return all;
        }

        @Override
        public Answer answer(Outcomes known) {
            return new Answer("", List.of(), Outcome.BEST_FIRST, List.of(), StudyTable.Picture.bars("cost"));
        }
    }

    /** A search that misses the heat pump. */
    private record Blind() implements Method {
        @Override
        public Plan plan(Network network, Past past, PlanSettings settings, Consumer<String> progress) {
            Network closed = network.withEdges(network.edges().stream()
                    .map(edge -> edge.withLink(edge.link().closed()))
                    .toList());
            return Planner.plan(closed, settings, progress);
        }
    }

    private Case withMinLoad(String minLoad, Method method) {
        NetworkDocument document = NetworkDocument.read(new ProjectFiles(folder).write(), Catalog.TECHNOLOGIES);
        return new Case(
                minLoad, "", document.with("clusters.A.heatPump.minLoad", minLoad), APPROACH.withMethod(method));
    }

    private Optional<StudyTable> run(BooleanSupplier stop, Consumer<String> progress, Case... cases)
            throws IOException {
        return new Study(new Given(List.of(cases)), folder.resolve("out"), new Workers(1, stop, progress)).run();
    }

    @Test
    void aCaseTakesOverOnlyAPlanThatPassesItsOwnCheck() throws IOException {
        StudyTable table = run(
                        () -> false,
                        line -> {},
                        withMinLoad("0.3", Method.DEFAULT),
                        withMinLoad("0.1", new Blind()),
                        withMinLoad("0.9", Method.DEFAULT))
                .orElseThrow();

        assertThat(table.rows())
                .map(row -> row.get("case") + " " + row.get("status") + " " + row.get("emissions_t"))
                .containsExactly("0.3 checked 0.003525", "0.1 taken over 0.003525", "0.9 checked 0.009375");
    }

    @Test
    void aStoppedStudyKeepsItsFinishedCasesAndGivesNoTable() throws IOException {
        Case[] cases = {withMinLoad("0.1", Method.DEFAULT), withMinLoad("0.3", Method.DEFAULT)};
        List<String> lines = new CopyOnWriteArrayList<>();

        assertThat(run(() -> lines.size() > 1, lines::add, cases)).isEmpty();
        assertThat(run(() -> false, lines::add, cases)).isPresent();
        assertThat(lines).contains("Plans to make: 3. Kept from an earlier run: 1");
    }

    @Test
    void aCrashInOneCaseSparesTheOthers() throws IOException {
        Method crashing = (network, past, settings, progress) -> {
            throw new IllegalStateException("broken");
        };

        StudyTable table = run(
                        () -> false, line -> {}, withMinLoad("0.1", crashing), withMinLoad("0.3", Method.DEFAULT))
                .orElseThrow();

        assertThat(table.rows()).map(row -> row.get("status")).containsExactly("checked", "failed");
        assertThat(table.notes().get(0)).contains("could not be measured");
    }

    @Test
    void namesSuitAnyFileSystem() {
        CaseNames names = new CaseNames();

        assertThat(Stream.of("Süd / Ost", "sud-ost", "../..", "NUL", "x".repeat(99))
                        .map(names::next))
                .containsExactly("Sud-Ost", "sud-ost-2", "case", "case-NUL", "x".repeat(60));
    }
}
