package org.anergy.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.anergy.report.TextSummary;
import org.anergy.run.FolderCheck;
import org.anergy.run.YearCheck;
import org.anergy.simulation.Figures;

/** What the replay of a stored plan found. */
public final class CheckResult {
    private final List<YearCheck> years;
    private final List<String> remarks;
    private final List<Fault> faults;

    CheckResult(FolderCheck check) {
        years = check.years();
        remarks = check.remarks();
        List<Fault> found = new ArrayList<>();
        for (int index = 0; index < years.size(); index++) {
            int year = index + 1;
            years.get(index).violations().forEach(violation -> found.add(Fault.of(year, violation)));
            years.get(index).misreports().forEach(misreport -> found.add(Fault.of(year, misreport)));
        }
        if (check.yearsMissing() > 0) {
            found.add(Fault.ofMissingYears(check.yearsMissing()));
        }
        faults = List.copyOf(found);
    }

    /** Whether there are no faults. */
    public boolean passed() {
        return faults.isEmpty();
    }

    /** One fault for each rule that an element breaks in a year. */
    public List<Fault> faults() {
        return faults;
    }

    /** The first year's figures, which describe a real plan only if the check passed. */
    public Totals totals() {
        return new Totals(Objects.requireNonNull(years.get(0).figures()));
    }

    /** The verdict that the command line prints. It is for people, and its layout may change. */
    public String describe() {
        List<String> lines = new ArrayList<>();
        if (passed()) {
            lines.add(
                    years.stream().allMatch(year -> year.figures() != null)
                            ? "PASS: the plan keeps every rule in every hour."
                            : "PASS: the plan keeps every rule in every hour that the folder holds.");
            for (int index = 0; index < years.size(); index++) {
                Figures figures = years.get(index).figures();
                lines.add((years.size() > 1 ? "Year " + (index + 1) + ": " : "")
                        + (figures == null
                                ? "Only the fields' loads were kept. The walls keep their limits."
                                : TextSummary.headline(figures)));
            }
        }
        years.forEach(year -> year.executed().notes().forEach(note -> lines.add("Note: " + note)));
        lines.addAll(remarks);
        if (!passed()) {
            faults.forEach(fault -> lines.add(fault.describe()));
            lines.add("FAIL: " + faults.size() + (faults.size() == 1 ? " rule is" : " rules are") + " broken.");
        }
        return String.join("\n", lines) + "\n";
    }
}
