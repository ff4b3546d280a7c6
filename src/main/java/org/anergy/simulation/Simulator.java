package org.anergy.simulation;

import java.util.List;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;

/** Replays anyone's schedule with the exact equations. */
public final class Simulator {
    private Simulator() {}

    /** Checks every hour of the schedule, and leaves it unchanged. */
    public static Replay replay(Network network, Schedule schedule) {
        if (schedule.hours() != network.hours()) {
            throw new IllegalArgumentException(
                    "the schedule has " + schedule.hours() + " hours, but the network has " + network.hours());
        }
        return replay(network, schedule, new ViolationLog(network.hours(), true));
    }

    /** What the first hours of a year break, of the rules that no later hour can mend. */
    public static List<Violation> checkPast(Network network, Past past) {
        Schedule schedule = new Schedule(network);
        past.copyInto(schedule, network);
        return replay(network, schedule, new ViolationLog(past.hours(), false)).violations();
    }

    private static Replay replay(Network network, Schedule schedule, ViolationLog findings) {
        CellCheck.check(network, schedule, findings);
        Ledger ledger = new Ledger(network);
        JunctionCheck junctions = new JunctionCheck(schedule);
        for (Edge edge : network.edges()) {
            Inspector inspector = findings.inspect(edge.id());
            Passage passage = new Passage(edge, network.fluid(), schedule);
            EdgeCheck.check(network, edge.link(), passage, inspector, ledger);
            passage.checkFluidRange(inspector.part("inlet"));
            if (edge instanceof Cluster cluster) {
                ClusterCheck.check(network, cluster, schedule, passage, inspector, ledger);
            } else if (edge instanceof Field field) {
                ledger.add(FieldCheck.check(field, network.groundRule(), schedule, passage, inspector));
            }
            junctions.add(edge.link(), passage);
        }
        junctions.check(findings);
        return new Replay(findings.violations(), ledger.figures());
    }
}
