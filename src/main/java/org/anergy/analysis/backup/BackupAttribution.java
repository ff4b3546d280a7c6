package org.anergy.analysis.backup;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.network.Topology;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;

/**
 * Gives each kWh of the boilers, chillers and water heaters one reason, by tests in a fixed order on the network and
 * the schedule alone. Several limits often hold at once, so a reason's share is not what lifting that limit would save.
 */
public final class BackupAttribution {
    private final Map<String, Map<Service, BackupByReason>> byCluster = new LinkedHashMap<>();
    private final Map<String, BackupByReason> waterHeaters = new LinkedHashMap<>();

    /** Takes the figures of the schedule's replay. */
    public BackupAttribution(Network network, Objective objective, Schedule schedule, Figures figures) {
        for (Cluster cluster : network.clusters()) {
            byCluster.put(cluster.id(), new EnumMap<>(Service.class));
        }
        Topology topology = new Topology(network);
        List<Edge> edges = network.edges();
        Set<String> onLoop = new HashSet<>();
        for (Topology.Cycle cycle : topology.cycleBasis()) {
            cycle.edges().forEach(index -> onLoop.add(edges.get(index).id()));
        }
        for (List<Edge> island : topology.islands()) {
            List<Field> fields = new ArrayList<>(network.withEdges(island).fields());
            fields.removeIf(field -> !onLoop.contains(field.id()));
            List<BackupUse> heating = new ArrayList<>();
            List<BackupUse> cooling = new ArrayList<>();
            for (Cluster cluster : network.withEdges(island).clusters()) {
                for (Service service : Service.HEATING_AND_COOLING) {
                    BackupUse use = new BackupUse(network, cluster, service, schedule);
                    use.blameUnit(objective, onLoop.contains(cluster.id()));
                    (service == Service.HEAT ? heating : cooling).add(use);
                    Objects.requireNonNull(byCluster.get(cluster.id())).put(service, use.blame());
                }
            }
            blameGround(heating, new GroundReserve(network, fields, schedule, figures, true), network.hours());
            blameGround(cooling, new GroundReserve(network, fields, schedule, figures, false), network.hours());
        }
        for (Cluster cluster : network.clusters()) {
            DrivenPlant plant = cluster.find(DrivenPlant.class);
            if (plant != null) {
                blamePlant(new PlantBackupUse(network, objective, cluster, plant, schedule), cluster, plant, onLoop);
            }
        }
    }

    /** Where the network could have cooled as well, its reasons stand. */
    private void blamePlant(PlantBackupUse use, Cluster cluster, DrivenPlant plant, Set<String> onLoop) {
        waterHeaters.put(cluster.id(), use.ofWaterHeater());
        DrivenChiller chiller = plant.chiller();
        if (chiller != null && (!cluster.networkServes(plant.cooling()) || !onLoop.contains(cluster.id()))) {
            Objects.requireNonNull(byCluster.get(cluster.id())).put(plant.cooling(), use.ofElectricChiller(chiller));
        }
    }

    /** The loads that the units themselves could have taken compete for the ground's reserve. */
    private static void blameGround(List<BackupUse> uses, GroundReserve ground, int hours) {
        double[] wantedKw = new double[hours];
        uses.forEach(use -> use.addWanted(wantedKw));
        uses.forEach(use -> use.blameGround(ground, wantedKw));
    }

    /** The reasons of a cluster's service sum to what its boiler or chiller delivered. */
    public double kwh(Cluster cluster, Service service, BackupReason reason) {
        return kwh(Objects.requireNonNull(byCluster.get(cluster.id())), service, reason);
    }

    /** The sum over all clusters. */
    public double kwh(Service service, BackupReason reason) {
        double sumKwh = 0;
        for (Map<Service, BackupByReason> services : byCluster.values()) {
            sumKwh += kwh(services, service, reason);
        }
        return sumKwh;
    }

    /** The reasons sum to what the cluster's water heater delivered, if it has one. */
    public double hotWaterKwh(Cluster cluster, BackupReason reason) {
        BackupByReason heater = waterHeaters.get(cluster.id());
        return heater == null ? 0 : heater.kwh(reason);
    }

    /** The sum over all clusters. */
    public double hotWaterKwh(BackupReason reason) {
        return waterHeaters.values().stream()
                .mapToDouble(heater -> heater.kwh(reason))
                .sum();
    }

    private static double kwh(Map<Service, BackupByReason> services, Service service, BackupReason reason) {
        return Objects.requireNonNull(services.get(service)).kwh(reason);
    }
}
