package org.anergy.simulation;

import java.util.List;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;

/** Replays anyone's schedule with the exact equations. */
public final class Simulator {
    /** The edges that are replayed side by side. A smaller network is done before other threads would have begun. */
    private static final int BATCH = 128;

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
        return replay(network, past.alone(network), new ViolationLog(past.hours(), false))
                .violations();
    }

    /** What the walls break in a year of which only the fields' loads and walls are known. */
    public static List<Violation> checkWalls(Network network, Schedule schedule) {
        ViolationLog findings = new ViolationLog(network.hours(), true);
        for (Field field : network.fields()) {
            Inspector inspector = findings.inspect(field.id());
            double[] extractionKw = schedule.extractionKw(field);
            inspector
                    .part("extraction")
                    .never(ViolationKind.NOT_A_NUMBER, hour -> !Double.isFinite(extractionKw[hour]));
            FieldCheck.checkWall(field, network.groundRule(), schedule, inspector);
        }
        return findings.violations();
    }

    private static Replay replay(Network network, Schedule schedule, ViolationLog findings) {
        Checks checks = new Checks(network);
        CellCheck.check(network, schedule, checks, findings);
        Ledger ledger = new Ledger(network, schedule);
        List<Edge> edges = network.edges();
        JunctionCheck junctions = new JunctionCheck(edges, schedule.hours(), findings);
        boolean parallel = edges.size() > BATCH;
        for (int first = 0; first < edges.size(); first += BATCH) {
            List<Edge> batch = edges.subList(first, Math.min(edges.size(), first + BATCH));
            List<EdgeReplay> replays = (parallel ? batch.parallelStream() : batch.stream())
                    .map(edge -> EdgeCheck.check(new EdgeReplay(network, edge, schedule, findings.fork()), checks))
                    .toList();
            // The sums are taken in the network's order, so the threads have no say in them.
            for (EdgeReplay replay : replays) {
                replay.inspector().findings().violations().forEach(findings::add);
                ledger.add(replay);
                junctions.add(replay.edge().link(), replay.passage());
            }
        }
        PassiveLoopCheck.check(network, schedule, findings, parallel);
        junctions.report();
        return new Replay(findings.violations(), ledger.figures());
    }
}
