package org.anergy.analysis.backup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.network.topology.Topology;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;

/**
 * Gives each kWh of the backups and standbys one reason, by tests in a fixed order on the network and the schedule
 * alone. Several limits often hold at once, so a reason's share is not what lifting that limit would save.
 *
 * <p>The tests run for each cluster, service and hour, each on what the earlier ones left. A unit's load is its own
 * output plus the backup's. A heat pump's output is taken at the hour's inlet or, without a flow, at the year's mean.
 *
 * <ol>
 *   <li>No unit: all, if the cluster has none or lies on no loop.
 *   <li>Capacity: the load beyond the unit's full output.
 *   <li>Minimum load: all, if the unit is off and the load is below its least output.
 *   <li>Backup better: all, if it adds no more to the objective than the unit's electricity, without pumping.
 *   <li>Fluid too cold or too warm: what the {@link GroundReserve} could not have served. The units share that in
 *       proportion. Branches, pinned directions and the spare power of sources are not looked at.
 *   <li>Ground rule: all, if the year uses up a field of the island.
 *   <li>Fluid too cold or too warm: all, if the fluid that passed the unit was at one of its limits.
 *   <li>Other: the rest.
 * </ol>
 */
public final class BackupAttribution {
    private record Served(String cluster, Service service) {}

    private final Map<Served, Map<BackupReason, Double>> kwh = new LinkedHashMap<>();

    /** Takes the figures of the schedule's replay. */
    public BackupAttribution(Network network, Objective objective, Schedule schedule, Figures figures) {
        Topology topology = new Topology(network);
        Set<String> onLoop = topology.edgesOnCycles().stream().map(Edge::id).collect(Collectors.toSet());
        for (List<Edge> edges : topology.islands()) {
            Network island = network.withEdges(edges);
            List<Field> fields = island.fields().stream()
                    .filter(field -> onLoop.contains(field.id()))
                    .toList();
            List<BackupUse> heating = new ArrayList<>();
            List<BackupUse> cooling = new ArrayList<>();
            for (Cluster cluster : island.clusters()) {
                for (Service service : Service.ALL) {
                    BackupUse use = new BackupUse(new EdgeYear(network, cluster, schedule), service, objective);
                    if (use.explainByUnit(onLoop.contains(cluster.id()))) {
                        (service.isCooling() ? cooling : heating).add(use);
                    }
                    keep(use);
                }
            }
            explainByGround(heating, new GroundReserve(network, fields, schedule, figures, true), network.hours());
            explainByGround(cooling, new GroundReserve(network, fields, schedule, figures, false), network.hours());
        }
    }

    /** The loads that the units themselves could have taken compete for the ground's reserve. */
    private void explainByGround(List<BackupUse> uses, GroundReserve ground, int hours) {
        double[] wantedKw = new double[hours];
        uses.forEach(use -> use.addWanted(wantedKw));
        uses.forEach(use -> use.explainByGround(ground, wantedKw));
        uses.forEach(this::keep);
    }

    private void keep(BackupUse use) {
        kwh.put(new Served(use.year().edge().id(), use.service()), use.reasons().kwh());
    }

    /** The reasons of a cluster's service sum to what its backup and its standby delivered. */
    public double kwh(Cluster cluster, Service service, BackupReason reason) {
        return kwh.getOrDefault(new Served(cluster.id(), service), Map.of()).getOrDefault(reason, 0.0);
    }

    /** The sum over all clusters. */
    public double kwh(Service service, BackupReason reason) {
        return kwh.entrySet().stream()
                .filter(entry -> entry.getKey().service() == service)
                .mapToDouble(entry -> entry.getValue().getOrDefault(reason, 0.0))
                .sum();
    }

    /** The sum over all clusters and reasons. */
    public double kwh(Service service) {
        return Stream.of(BackupReason.values())
                .mapToDouble(reason -> kwh(service, reason))
                .sum();
    }
}
