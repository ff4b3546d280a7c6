package org.anergy.testing;

import java.util.SplittableRandom;
import org.anergy.network.Cluster;
import org.anergy.network.Service;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;

/** {@link RandomNetworks} with network chillers and reversible heat pumps, beside exchangers or in their place. */
public final class RandomChillers {
    private RandomChillers() {}

    public static NetworkBuilder of(long seed, int hours) {
        NetworkBuilder network = RandomNetworks.of(seed, hours);
        SplittableRandom random = new SplittableRandom(~seed);
        for (Cluster cluster : network.build().clusters()) {
            network.cluster(cluster.id(), builder -> equip(builder, cluster, random));
        }
        return network;
    }

    private static void equip(ClusterBuilder builder, Cluster cluster, SplittableRandom random) {
        int reversed = cluster.find(HeatPump.class) == null ? 0 : random.nextInt(Service.HEATING_AND_COOLING.size());
        for (Service service : Service.COOLING) {
            if (random.nextInt(4) == 0) {
                continue;
            }
            if (random.nextInt(3) == 0) {
                builder.withoutExchanger(service);
            }
            builder.networkChiller(
                    service,
                    new NetworkChiller(
                            Service.LOW_COOLING,
                            cluster.demand(service).kw().max() * random.nextDouble(0.4, 1.5),
                            random.nextBoolean() ? 0 : random.nextDouble(0.4),
                            random.nextDouble(2.5, 6),
                            35,
                            random.nextDouble(0.05),
                            random.nextDouble(15, 40),
                            service.position() == reversed));
        }
    }
}
