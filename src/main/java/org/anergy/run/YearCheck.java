package org.anergy.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.anergy.input.network.NetworkFile;
import org.anergy.network.Network;
import org.anergy.report.Executed;
import org.anergy.report.ResultFolder;
import org.anergy.report.StoredPlan;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.schedule.Succession;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Replay;
import org.anergy.simulation.ServedDemands;
import org.anergy.simulation.Simulator;
import org.anergy.simulation.Violation;
import org.anergy.simulation.ViolationKind;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one year of a result folder.
 *
 * @param figures null for a year of which only the fields' loads were kept
 * @param executed what the year's summary says of hours that had happened
 */
public record YearCheck(
        List<Violation> violations,
        @Nullable Figures figures,
        List<StoredPlan.Misreport> misreports,
        Executed executed) {
    /**
     * Replays each year that the folder's summary lists, on the ground and the tanks that the schedules before it
     * leave.
     *
     * @throws InputException if the files are not a plan for this network
     */
    public static List<YearCheck> ofFolder(NetworkFile file, Path folder) {
        int years = StoredPlan.years(folder);
        Set<Integer> withoutHours = StoredPlan.yearsWithoutHours(folder);
        List<YearCheck> checks = new ArrayList<>();
        Network network = file.forYears(years);
        for (int year = 1; year <= years; year++) {
            Path home = ResultFolder.ofYear(folder, year);
            Schedule schedule;
            if (withoutHours.contains(year)) {
                schedule = StoredPlan.readGroundLoads(network, home);
                checks.add(new YearCheck(Simulator.checkWalls(network, schedule), null, List.of(), Executed.NOTHING));
            } else {
                StoredPlan stored = StoredPlan.read(network, home);
                schedule = stored.schedule();
                checks.add(of(network, stored));
            }
            if (checks.get(year - 1).violations.stream()
                    .anyMatch(violation -> violation.kind() == ViolationKind.NOT_A_NUMBER)) {
                // The ground that this year leaves is unknown.
                break;
            }
            network = Succession.nextYear(network, schedule);
        }
        return checks;
    }

    private static YearCheck of(Network network, StoredPlan stored) {
        Executed executed = stored.executed();
        Network asPlanned = executed.demandsAsServed()
                ? ServedDemands.adopt(network, new Past(executed.hours(), stored.schedule()))
                : network;
        Replay replay = Simulator.replay(asPlanned, stored.schedule());
        return new YearCheck(replay.violations(), replay.figures(), stored.misreports(replay.figures()), executed);
    }
}
