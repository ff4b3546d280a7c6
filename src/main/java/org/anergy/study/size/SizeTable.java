package org.anergy.study.size;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.anergy.report.StudyTable;
import org.anergy.study.batch.Answer;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a sizing's cases: the answers first, then the other lives, then the estimates. Under each operation, the
 * sizes that serve go by their cost, and those that do not follow from the largest down.
 */
final class SizeTable {
    private static final String OPERATION = "operation";
    private static final String BASIS = "basis";
    private static final String COST = "yearly_cost";
    private static final String CO2 = "emissions_t";
    private static final String ROD = "rod_kwh";
    private static final String BACKUP = "worst_backup_percent";

    private final Drilling drilling;
    private final Trials trials;
    private final SizeFindings findings;

    SizeTable(Drilling drilling, Trials trials, SizeFindings findings) {
        this.drilling = drilling;
        this.trials = trials;
        this.findings = findings;
    }

    Answer answer(String title, List<String> sentences) {
        List<Answer.Column> columns = List.of(
                ofProbe(new StudyTable.Heading(OPERATION, "Operation", false), probe -> probe.running().key),
                ofProbe(
                        new StudyTable.Heading(BASIS, "Basis", false),
                        probe -> probe.wholeLife() ? "life" : "estimate"),
                ofProbe(SizeColumns.METRES, probe -> drilling.metres(probe.size())),
                ofProbe(SizeColumns.BOREHOLES, probe -> drilling.boreholes(probe.size())),
                ofProbe(SizeColumns.DEPTH, probe -> drilling.depthM(probe.size())),
                ofPlan(new StudyTable.Heading(COST, "All costs a year", true), TriedSize::yearlyCost),
                ofPlan(new StudyTable.Heading(ROD, "Rod, kWh a year", true), TriedSize::meanRodKwh),
                ofPlan(new StudyTable.Heading(BACKUP, "Backup, %", true), TriedSize::worstBackupPercent),
                ofPlan(SizeColumns.SERVES, tried -> SizeColumns.yesOrNo(tried.serves())),
                ofPlan(SizeColumns.ANSWER, findings::role));
        Comparator<TriedSize> order = Comparator.<TriedSize, Boolean>comparing(tried -> findings.role(tried) == null)
                .thenComparing(tried -> !tried.probe().wholeLife())
                .thenComparing(tried -> tried.probe().running())
                .thenComparing(tried -> !tried.serves())
                .thenComparingDouble(tried ->
                        tried.serves() ? tried.yearlyCost() : -tried.probe().size())
                .thenComparing(tried -> tried.probe().size());
        return new Answer(
                title,
                columns,
                Comparator.comparing(trials::of, order),
                sentences,
                StudyTable.Picture.curves(List.of(SizeColumns.METRES.key()), COST, List.of(OPERATION, BASIS))
                        .and(List.of(CO2, ROD, BACKUP)));
    }

    private Answer.Column ofProbe(StudyTable.Heading heading, Function<Probe, Object> value) {
        return new Answer.Column(
                heading, outcome -> value.apply(trials.of(outcome).probe()));
    }

    private Answer.Column ofPlan(StudyTable.Heading heading, Function<TriedSize, @Nullable Object> value) {
        return new Answer.Column(heading, outcome -> outcome.planned() ? value.apply(trials.of(outcome)) : null);
    }
}
