package org.anergy.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.anergy.input.network.NetworkFile;
import org.anergy.network.Network;
import org.anergy.report.Executed;
import org.anergy.report.ResultFolder;
import org.anergy.report.StoredPlan;
import org.anergy.schedule.Past;
import org.anergy.schedule.Succession;
import org.anergy.simulation.Replay;
import org.anergy.simulation.ServedDemands;
import org.anergy.simulation.Simulator;
import org.anergy.simulation.ViolationKind;

/**
 * The verdict on one year of a result folder.
 *
 * @param executed what the year's summary says of hours that had happened
 */
public record YearCheck(Replay replay, List<StoredPlan.Misreport> misreports, Executed executed) {
    /**
     * Replays each year that the folder's summary lists, on the ground and the tanks that the schedules before it
     * leave.
     *
     * @throws InputException if the files are not a plan for this network
     */
    public static List<YearCheck> ofFolder(NetworkFile file, Path folder) {
        int years = StoredPlan.years(folder);
        List<YearCheck> checks = new ArrayList<>();
        Network network = file.forYears(years);
        for (int year = 1; year <= years; year++) {
            StoredPlan stored = StoredPlan.read(network, ResultFolder.ofYear(folder, year));
            Executed executed = stored.executed();
            Network asPlanned = executed.demandsAsServed()
                    ? ServedDemands.adopt(network, new Past(executed.hours(), stored.schedule()))
                    : network;
            Replay replay = Simulator.replay(asPlanned, stored.schedule());
            checks.add(new YearCheck(replay, stored.misreports(replay.figures()), executed));
            if (replay.violations().stream().anyMatch(violation -> violation.kind() == ViolationKind.NOT_A_NUMBER)) {
                // The ground that this year leaves is unknown.
                break;
            }
            network = Succession.nextYear(network, stored.schedule());
        }
        return checks;
    }
}
