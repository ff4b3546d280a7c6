package org.anergy.testing;

import org.anergy.network.Service;
import org.anergy.technology.exchanger.Exchanger;

/** Named small networks, left open for a test to add its demands and changes. */
public final class TestNetworks {
    private TestNetworks() {}

    /** Cluster {@code C} with the standard plant from {@code warm} to {@code cold}, and field {@code F} back. */
    public static NetworkBuilder singleLoop(int hours) {
        return new NetworkBuilder(hours)
                .cluster("C", "warm", "cold", TestNetworks::standardPlant)
                .field("F", "cold", "warm");
    }

    /** Clusters {@code A} and {@code B} in a loop with no field, so that one's heat must be the other's cooling. */
    public static NetworkBuilder fieldlessPair(int hours) {
        return new NetworkBuilder(hours)
                .cluster("A", "warm", "cold", TestNetworks::standardPlant)
                .cluster("B", "warm", "cold", TestNetworks::standardPlant);
    }

    /** Clusters {@code A} and {@code B} and field {@code F}, each a rung between a warm and a cold pipe. */
    public static NetworkBuilder ladder(int hours) {
        return new NetworkBuilder(hours)
                .cluster("A", "warm-A", "cold-A", TestNetworks::standardPlant)
                .cluster("B", "warm-B", "cold-B", TestNetworks::standardPlant)
                .field("F", "cold-F", "warm-F")
                .branch("warm-FA", "warm-F", "warm-A")
                .branch("warm-AB", "warm-A", "warm-B")
                .branch("cold-BA", "cold-B", "cold-A")
                .branch("cold-AF", "cold-A", "cold-F");
    }

    /** A 50 kW heat pump with a COP of 5 and a minimum load of 0.2, and two exchangers of 200 kW. */
    public static void standardPlant(ClusterBuilder cluster) {
        cluster.heatPump(50, 0.2)
                .exchanger(Service.LOW_COOLING, Exchanger.withFreeOutlet(200, 17, 20))
                .exchanger(Service.HIGH_COOLING, Exchanger.withFreeOutlet(200, 22, 26));
    }
}
