package org.anergy.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anergy.input.InputException;
import org.anergy.report.Provenance;
import org.anergy.report.StoredPlan;

/**
 * The verdict on a result folder. The overrides that its summary records are compared and never applied: a plan must
 * not be able to loosen the rules that it is held to.
 * @param yearsMissing how many more years the ground rule asks for than the folder holds
 * @param remarks lines on the network that it was checked against
 */
public record FolderCheck(List<YearCheck> years, int yearsMissing, List<String> remarks) {
    /**
     * Replays every year in the folder.
     *
     * @throws InputException if the files are not a plan for this network
     */
    public static FolderCheck of(Site site, Path folder) {
        StoredPlan.recover(folder);
        List<String> given = site.provenance().overrides();
        Optional<String> mismatch = StoredPlan.overrides(folder)
                .filter(recorded -> !recorded.equals(given))
                .map(recorded -> "The plan was made " + phrase(recorded) + ", but is checked " + phrase(given)
                        + ". To check it as it was planned, "
                        + (recorded.isEmpty() ? "leave --set out." : "give the plan's --set flags."));
        List<String> remarks = new ArrayList<>();
        if (!given.isEmpty()) {
            remarks.add("Checked " + phrase(given));
        }
        remarks.addAll(
                site.provenance().withWarnings(mismatch.stream().toList()).remarks());
        try {
            int asked = site.file().network().groundRule().plannedYears();
            return new FolderCheck(
                    YearCheck.ofFolder(site.file(), folder), Math.max(0, asked - StoredPlan.years(folder)), remarks);
        } catch (InputException e) {
            throw mismatch.map(hint -> new InputException(e.getMessage() + "\n" + hint))
                    .orElse(e);
        }
    }

    private static String phrase(List<String> overrides) {
        return overrides.isEmpty() ? "without overrides" : "with " + Provenance.asFlags(overrides);
    }
}
