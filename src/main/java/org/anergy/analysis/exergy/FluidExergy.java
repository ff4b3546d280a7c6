package org.anergy.analysis.exergy;

import java.util.Arrays;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.schedule.Schedule;
import org.anergy.technology.Quantity;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;

/**
 * Follows the fluid through each edge and into the junction behind it. Every step destroys {@code T0} times the entropy
 * that it makes, where a stream of capacity rate {@code C} gains {@code C ln(Tout / Tin)}.
 */
final class FluidExergy {
    private final Surroundings surroundings;
    private final ExergyBalance balance;
    private final double[] rateKwPerK;

    /** Where the fluid has got to. */
    private final double[] fluidK;

    private final double[] downstreamK;

    private FluidExergy(Network network, Edge edge, Schedule schedule, ExergyBalance balance) {
        this.balance = balance;
        surroundings = balance.surroundings();
        double[] flowKgPerS = schedule.flowKgPerS(edge);
        double[] fromC = schedule.temperatureC(edge.link().from());
        double[] toC = schedule.temperatureC(edge.link().to());
        rateKwPerK = new double[flowKgPerS.length];
        fluidK = new double[flowKgPerS.length];
        downstreamK = new double[flowKgPerS.length];
        for (int hour = 0; hour < flowKgPerS.length; hour++) {
            rateKwPerK[hour] = Math.abs(flowKgPerS[hour]) * network.fluid().specificHeatKjPerKgK();
            fluidK[hour] = Surroundings.kelvin(flowKgPerS[hour] > 0 ? fromC[hour] : toC[hour]);
            downstreamK[hour] = Surroundings.kelvin(flowKgPerS[hour] > 0 ? toC[hour] : fromC[hour]);
        }
        double[] pumpKw = Arrays.stream(flowKgPerS)
                .map(flow -> network.pumpPowerKw(edge, flow))
                .toArray();
        balance.cross(BoundaryCrossing.ELECTRICITY, hour -> pumpKw[hour]);
        balance.destroy(ExergyLossKind.PUMP, hour -> pumpKw[hour]);
    }

    static void enter(Network network, Schedule schedule, ExergyBalance balance) {
        for (Edge edge : network.edges()) {
            FluidExergy stream = new FluidExergy(network, edge, schedule, balance);
            if (edge instanceof Cluster cluster) {
                stream.pass(cluster, schedule);
            } else if (edge instanceof Field field) {
                stream.pass(field, schedule);
            }
            balance.destroy(ExergyLossKind.MIXING, stream::mix);
        }
    }

    private void pass(Cluster cluster, Schedule schedule) {
        double[] heatKw = schedule.of(cluster, HeatPump.HEAT_KW);
        double[] powerKw = schedule.of(cluster, HeatPump.POWER_KW);
        double heatingC = surroundings.serviceC(cluster, Service.HEAT);
        balance.cross(BoundaryCrossing.ELECTRICITY, hour -> powerKw[hour]);
        balance.destroy(
                ExergyLossKind.HEAT_PUMP, hour -> step(hour, powerKw[hour] - heatKw[hour], heatKw[hour], heatingC));
        for (Service service : Service.COOLING) {
            double[] cooledKw = schedule.of(cluster, Quantity.fromNetwork(service));
            double coolingC = surroundings.serviceC(cluster, service);
            balance.destroy(ExergyLossKind.EXCHANGER, hour -> step(hour, cooledKw[hour], -cooledKw[hour], coolingC));
            if (cluster.find(NetworkChiller.class, service) != null) {
                double[] chilledKw = schedule.of(cluster, NetworkChiller.coolingKw(service));
                double[] chillerKw = schedule.of(cluster, NetworkChiller.powerKw(service));
                balance.cross(BoundaryCrossing.ELECTRICITY, hour -> chillerKw[hour]);
                balance.destroy(
                        NetworkChiller.reverses(cluster, service)
                                ? ExergyLossKind.HEAT_PUMP_COOLING
                                : ExergyLossKind.NETWORK_CHILLER,
                        hour -> step(hour, chilledKw[hour] + chillerKw[hour], -chilledKw[hour], coolingC));
            }
        }
    }

    private void pass(Field field, Schedule schedule) {
        double[] extractionKw = schedule.extractionKw(field);
        double[] wallC = schedule.wallC(field);
        balance.cross(BoundaryCrossing.GROUND, hour -> extractionKw[hour] * surroundings.ofHeat(hour, wallC[hour]));
        balance.destroy(ExergyLossKind.FIELD, hour -> step(hour, extractionKw[hour], -extractionKw[hour], wallC[hour]));
    }

    /** Passes a unit that gives heat to the fluid and to a body of one temperature, and returns its destruction. */
    private double step(int hour, double toFluidKw, double toBodyKw, double bodyC) {
        if (rateKwPerK[hour] == 0 || (toFluidKw == 0 && toBodyKw == 0)) {
            return 0;
        }
        double inletK = fluidK[hour];
        fluidK[hour] += toFluidKw / rateKwPerK[hour];
        return surroundings.referenceK(hour)
                * (rateKwPerK[hour] * Math.log(fluidK[hour] / inletK) + toBodyKw / Surroundings.kelvin(bodyC));
    }

    /** One stream's part, which may be negative. All those into a junction sum to 0 or more. */
    private double mix(int hour) {
        return rateKwPerK[hour] == 0
                ? 0
                : surroundings.referenceK(hour) * rateKwPerK[hour] * Math.log(downstreamK[hour] / fluidK[hour]);
    }
}
