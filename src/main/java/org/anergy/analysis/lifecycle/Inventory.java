package org.anergy.analysis.lifecycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.anergy.analysis.accounts.Accounts;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.network.Branch;
import org.anergy.network.Cluster;
import org.anergy.network.Collector;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.PressureDrop;
import org.anergy.network.Service;
import org.anergy.network.economics.ComponentKind;
import org.anergy.network.economics.Economics;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Lists the plant that a network or its baseline has to buy, with each piece's size. Boilers, chillers and exchangers
 * are often given a size that only means "enough", so none counts as larger than its peak demand.
 */
final class Inventory {

    /** A smaller size is a solver's rounding, and must not draw a fixed cost. */
    private static final double NEGLIGIBLE_SIZE = 1e-3;

    private final Economics economics;
    private final List<Component> components = new ArrayList<>();

    private Inventory(Economics economics) {
        this.economics = economics;
    }

    static List<Component> ofPlan(Network network, Schedule schedule) {
        Inventory plant = new Inventory(network.economics());
        for (Cluster cluster : network.clusters()) {
            EdgeYear year = new EdgeYear(network, cluster, schedule);
            plant.addEquipment(year);
            Service.ALL.forEach(service -> plant.addBackup(year, service));
        }
        network.fields().forEach(plant::addField);
        network.sources().forEach(source -> plant.addEquipment(new EdgeYear(network, source, schedule)));
        for (Branch branch : network.branches()) {
            if (branch.link().pressureDrop() instanceof PressureDrop.Pipe pipe) {
                plant.add(branch, ComponentKind.BRANCH, pipe.diameterM(), pipe.lengthM());
            }
        }
        if (network.economics().components().containsKey(ComponentKind.PUMP)) {
            plant.addPumps(network, schedule);
        }
        return plant.components;
    }

    /** A boiler, a chiller or a water heater for the peak of each demand. */
    static List<Component> ofBaseline(Network network) {
        Inventory plant = new Inventory(network.economics());
        for (Cluster cluster : network.clusters()) {
            for (Service service : Service.ALL) {
                plant.add(
                        cluster,
                        backupKind(service),
                        cluster.demand(service).kw().max(),
                        1);
            }
        }
        return plant.components;
    }

    private void addEquipment(EdgeYear year) {
        year.parts(Accounts.class)
                .forEach(accounts ->
                        accounts.size(year, (kind, size, quantity) -> add(year.edge(), kind, size, quantity)));
    }

    /** A backup is large enough to serve the unmet demand too, as it does in a plan's figures. */
    private void addBackup(EdgeYear year, Service service) {
        double neededKw = StatUtils.max(MathArrays.ebeAdd(
                year.read(DemandColumns.backupKw(service)), year.read(DemandColumns.unmetKw(service))));
        double ratedKw = year.cluster().demand(service).backup().ratedOutputKw();
        add(year.edge(), backupKind(service), Math.min(year.peakKw(service), Math.max(neededKw, ratedKw)), 1);
    }

    /** Each cluster and source has one. They share the network's peak of pumping power by their own peak flows. */
    private void addPumps(Network network, Schedule schedule) {
        double[] pumpingKw = new double[network.hours()];
        for (Edge edge : network.edges()) {
            double[] flowKgPerS = schedule.flowKgPerS(edge);
            Arrays.setAll(pumpingKw, hour -> pumpingKw[hour] + network.pumpPowerKw(edge, flowKgPerS[hour]));
        }
        List<Edge> stations = Stream.<Edge>concat(network.clusters().stream(), network.sources().stream())
                .toList();
        double[] peaksKgPerS = stations.stream()
                .mapToDouble(edge -> Arrays.stream(schedule.flowKgPerS(edge))
                        .map(Math::abs)
                        .max()
                        .orElse(0))
                .toArray();
        double allKgPerS = StatUtils.sum(peaksKgPerS);
        for (int index = 0; index < peaksKgPerS.length && allKgPerS > 0; index++) {
            add(stations.get(index), ComponentKind.PUMP, StatUtils.max(pumpingKw) * peaksKgPerS[index] / allKgPerS, 1);
        }
    }

    private void addField(Field field) {
        if (field.collector() instanceof Collector.Loop loop) {
            add(field, ComponentKind.LOOP_PIPE, loop.diameterM(), field.activeLengthM());
            add(field, ComponentKind.TRENCH, loop.depthM(), field.activeLengthM());
        } else {
            add(field, ComponentKind.FIELD, field.activeLengthM(), 1);
        }
    }

    private void add(Edge owner, ComponentKind kind, double size, double quantity) {
        if (size > NEGLIGIBLE_SIZE) {
            components.add(new Component(owner.id(), kind, size, quantity, economics.costs(kind)));
        }
    }

    private static ComponentKind backupKind(Service service) {
        return switch (service) {
            case HEAT -> ComponentKind.BOILER;
            case HOT_WATER -> ComponentKind.WATER_HEATER;
            case LOW_COOLING, HIGH_COOLING -> ComponentKind.CHILLER;
        };
    }
}
