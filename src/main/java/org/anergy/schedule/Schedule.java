package org.anergy.schedule;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Equipment;
import org.anergy.network.Field;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Service;

/**
 * Every hourly number of a plan, by the id of its element. The accessors return the live arrays, one value an hour,
 * which whoever builds the schedule fills in.
 */
public final class Schedule {
    private final int hours;
    private final double[] zeros;
    private final Map<String, double[]> flows = new HashMap<>();
    private final Map<String, double[]> temperatures = new HashMap<>();
    private final Map<String, Map<Column, double[]>> columns = new HashMap<>();
    private final Map<String, double[]> extractions = new HashMap<>();
    private final Map<String, double[]> walls = new HashMap<>();
    private final Map<String, Double> storeCapacitiesKwh = new ConcurrentHashMap<>();
    /** A schedule of zeros, with no junction temperatures and with each store at its smallest size. */
    public Schedule(Network network) {
        hours = network.hours();
        zeros = new double[hours];
        for (Edge edge : network.edges()) {
            flows.put(edge.id(), new double[hours]);
            columns.put(edge.id(), new ConcurrentHashMap<>());
        }
        for (String junction : network.junctions()) {
            double[] unknown = new double[hours];
            Arrays.fill(unknown, Double.NaN);
            temperatures.put(junction, unknown);
        }
        for (Cluster cluster : network.clusters()) {
            HeatStore store = cluster.find(HeatStore.class);
            storeCapacitiesKwh.put(cluster.id(), store == null ? 0 : store.minCapacityKwh());
        }
        for (Field field : network.fields()) {
            extractions.put(field.id(), new double[hours]);
            walls.put(field.id(), new double[hours]);
        }
    }

    public int hours() {
        return hours;
    }

    public double[] flowKgPerS(Edge edge) {
        return find(flows, edge.id());
    }
    /** NaN in the hours in which nothing flows through the junction. */
    public double[] temperatureC(String junction) {
        return find(temperatures, junction);
    }
    /** A column to write to. It takes memory from the first call on. */
    public double[] of(Edge edge, Column column) {
        return find(columns, edge.id()).computeIfAbsent(column, any -> new double[hours]);
    }
    /** A column that must not be changed: all that were never written to share one array of zeros. */
    public double[] read(Edge edge, Column column) {
        return find(columns, edge.id()).getOrDefault(column, zeros);
    }
    /** The columns of an edge that may hold anything but zeros, in no order. */
    public Set<Column> written(Edge edge) {
        return Set.copyOf(find(columns, edge.id()).keySet());
    }
    /** What all the units in the network's fluid deliver to a demand. */
    public double fromNetworkKw(Cluster cluster, Service service, int hour) {
        double kw = 0;
        for (Equipment piece : cluster.equipment()) {
            Column delivery = piece.delivery(service);
            kw += delivery == null ? 0 : read(cluster, delivery)[hour];
        }
        return kw;
    }

    public double[] extractionKw(Field field) {
        return find(extractions, field.id());
    }

    public double[] wallC(Field field) {
        return find(walls, field.id());
    }
    /** The size of a cluster's {@link HeatStore}; zero without one. */
    public double storeCapacityKwh(Cluster cluster) {
        return find(storeCapacitiesKwh, cluster.id());
    }

    public void setStoreCapacityKwh(Cluster cluster, double capacityKwh) {
        storeCapacitiesKwh.put(cluster.id(), capacityKwh);
    }

    private static <V> V find(Map<String, V> values, String id) {
        V value = values.get(id);
        if (value == null) {
            throw new IllegalArgumentException("the schedule has no " + id);
        }
        return value;
    }
}
