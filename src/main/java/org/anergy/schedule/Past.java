package org.anergy.schedule;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;

/**
 * The first hours of a year, which have happened. They must keep the network's rules, with its demands. Their tank
 * sizes and yearly directions hold for the rest of the year, and each tank must end at the level that the first hour
 * began with.
 *
 * @param hours how many have happened; fewer than the year has
 * @param schedule holds those hours; what it says of later ones is ignored
 */
public record Past(int hours, Schedule schedule) {
    /** A year that has not begun. */
    public static Past none(Network network) {
        return new Past(0, new Schedule(network.withEdges(List.of())));
    }

    /** A column's past hours, followed by zeros up to the given length. */
    public double[] column(Function<Schedule, double[]> which, int length) {
        double[] values = new double[length];
        if (hours > 0) {
            copy(which.apply(schedule), values);
        }
        return values;
    }

    /** Writes the past hours and the tank sizes into a schedule of the network, or of one with less equipment. */
    public void copyInto(Schedule target, Network network) {
        copyInto(target, network, edge -> ScheduleColumns.of(edge)::contains);
    }

    /** A schedule of the past hours alone, with any use of equipment that the network lacks. */
    public Schedule alone(Network network) {
        Schedule target = new Schedule(network);
        copyInto(target, network, edge -> column -> true);
        return target;
    }

    private void copyInto(Schedule target, Network network, Function<Edge, Predicate<Column>> wanted) {
        if (hours == 0) {
            return;
        }
        for (Edge edge : network.edges()) {
            copy(schedule.flowKgPerS(edge), target.flowKgPerS(edge));
            Stream.concat(schedule.written(edge).stream(), target.written(edge).stream())
                    .distinct()
                    .filter(wanted.apply(edge))
                    .forEach(column -> copy(schedule.read(edge, column), target.of(edge, column)));
        }
        network.junctions().forEach(junction -> copy(schedule.temperatureC(junction), target.temperatureC(junction)));
        for (Cluster cluster : network.clusters()) {
            target.setStoreCapacityKwh(cluster, schedule.storeCapacityKwh(cluster));
        }
        for (Field field : network.fields()) {
            copy(schedule.extractionKw(field), target.extractionKw(field));
            copy(schedule.wallC(field), target.wallC(field));
        }
    }

    private void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, hours);
    }
}
