package org.anergy.analysis.accounts;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.anergy.network.Branch;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.network.Technology;
import org.anergy.physics.HeatTransfer;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.apache.commons.math3.stat.StatUtils;

/** One edge's part of a plan. */
public final class EdgeYear {
    private final Network network;
    private final Edge edge;
    private final Schedule schedule;
    private final double[] flowKgPerS;
    private final double[] fromC;
    private final double[] toC;

    public EdgeYear(Network network, Edge edge, Schedule schedule) {
        this.network = network;
        this.edge = edge;
        this.schedule = schedule;
        flowKgPerS = schedule.flowKgPerS(edge);
        fromC = schedule.temperatureC(edge.link().from());
        toC = schedule.temperatureC(edge.link().to());
    }

    public Network network() {
        return network;
    }

    public Edge edge() {
        return edge;
    }

    /** The edge, where its equipment shows that it is a cluster. */
    public Cluster cluster() {
        return (Cluster) edge;
    }

    public Schedule schedule() {
        return schedule;
    }

    /** The technologies' parts of one shape; none for an edge without equipment. */
    public <T extends Technology.Part> List<T> parts(Class<T> shape) {
        return edge.equipment().isEmpty() ? List.of() : network.parts(shape);
    }

    /** In the order in which the fluid passes them: what heats, and then each kind of cooling. */
    public List<Duty> duties() {
        return parts(Accounts.class).stream()
                .flatMap(accounts -> accounts.duties(this).stream())
                .sorted(Comparator.comparingInt(
                        duty -> duty.service().isCooling() ? duty.service().position() : 0))
                .toList();
    }

    /** The part of a machine's heat in the fluid's path that goes into the store. Boiler and rod fill that first. */
    public IntToDoubleFunction storedKw(Duty duty) {
        HeatStore store = edge.find(HeatStore.class);
        if (store == null || duty.service() != Service.HEAT || !duty.onFluid()) {
            return hour -> 0;
        }
        double[] chargeKw = read(store.charge());
        double[] madeKw = read(duty.delivered());
        List<double[]> othersKw = Stream.concat(
                        Stream.of(DemandColumns.backupKw(Service.HEAT)),
                        duties().stream()
                                .filter(other -> other.service() == Service.HEAT && !other.onFluid())
                                .map(Duty::delivered))
                .map(this::read)
                .toList();
        return hour -> {
            double restKw = chargeKw[hour];
            for (double[] kw : othersKw) {
                restKw -= kw[hour];
            }
            return Math.max(0, Math.min(madeKw[hour], restKw));
        };
    }

    /** It must not be changed. */
    public double[] read(Column column) {
        return schedule.read(edge, column);
    }

    public IntToDoubleFunction hourly(Column column) {
        double[] values = read(column);
        return hour -> values[hour];
    }

    public double kwh(Column column) {
        return StatUtils.sum(read(column));
    }

    public double kwh(IntToDoubleFunction kw) {
        double sumKwh = 0;
        for (int hour = 0; hour < flowKgPerS.length; hour++) {
            sumKwh += kw.applyAsDouble(hour);
        }
        return sumKwh;
    }

    /** The peak of one of the cluster's demands. */
    public double peakKw(Service service) {
        return cluster().demand(service).kw().max();
    }

    public boolean moves(int hour) {
        return flowKgPerS[hour] != 0;
    }

    public double rateKwPerK(int hour) {
        return Math.abs(flowKgPerS[hour]) * network.fluid().specificHeatKjPerKgK();
    }

    /** It has a meaning only while the fluid moves. */
    public double inletC(int hour) {
        return flowKgPerS[hour] > 0 ? fromC[hour] : toC[hour];
    }

    /** At the junction that the fluid reaches, after mixing. */
    public double downstreamC(int hour) {
        return flowKgPerS[hour] > 0 ? toC[hour] : fromC[hour];
    }

    /** What the fluid in a buried pipe gains. */
    public double fromSoilKw(Branch.Soil soil, int hour) {
        return moves(hour)
                ? HeatTransfer.effectiveConductance(soil.kwPerK(), rateKwPerK(hour))
                        * (soil.temperatureC().at(hour) - inletC(hour))
                : 0;
    }
}
