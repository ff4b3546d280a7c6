package org.anergy.input.network;

import java.util.EnumMap;
import java.util.Map;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Section;
import org.anergy.network.Demand;
import org.anergy.network.Fluid;
import org.anergy.network.Service;
import org.anergy.physics.WaterCooledChiller;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.jspecify.annotations.Nullable;

/** Reads what cools a cluster into the network with a compressor: its network chillers, and its heat pump reversed. */
final class NetworkChillerReader {
    private static final String REVERSED = "cooling";

    /** Twice the usual share is already far from any real machine. */
    private static final double MOST_POWER_PER_K = 0.1;

    /** No condenser is rated or limited so low. */
    private static final double CHILLED_BELOW_C = 15;

    private NetworkChillerReader() {}

    static String key(Service cooling) {
        return cooling == Service.LOW_COOLING ? "lowNetworkChiller" : "highNetworkChiller";
    }

    /** Where in a cluster that chiller was given. */
    static String path(NetworkChiller chiller, Service cooling) {
        return chiller.reversedHeatPump() ? "heatPump." + REVERSED : key(cooling);
    }

    /** Takes the cluster's {@code heatPump} object, if it has one. */
    static Map<Service, NetworkChiller> read(
            Section cluster, @Nullable Section heatPump, Map<Service, Demand> demands, Fluid fluid) {
        Map<Service, NetworkChiller> chillers = new EnumMap<>(Service.class);
        for (Service service : Service.COOLING) {
            if (cluster.has(key(service))) {
                chillers.put(
                        service,
                        chiller(cluster.section(key(service)), fluid, false).serving(service));
            }
        }
        if (heatPump != null && heatPump.has(REVERSED)) {
            Section reversed = heatPump.section(REVERSED);
            Service service = CoolingChoice.read(reversed, demands);
            if (chillers.put(service, chiller(reversed, fluid, true).serving(service)) != null) {
                cluster.refuse(
                        key(service),
                        "the reversed heat pump serves the same demand. Keep one, or set heatPump.cooling.serves.");
            }
        }
        return chillers;
    }

    private static NetworkChiller chiller(Section unit, Fluid fluid, boolean reversed) {
        NetworkChiller chiller = new NetworkChiller(
                Service.LOW_COOLING,
                unit.number("capacityKw", Range.NOT_NEGATIVE),
                unit.number("minLoad", Range.FRACTION, 0),
                unit.number("cop", Range.POSITIVE),
                unit.number("ratedOutletC", Range.CELSIUS, WaterCooledChiller.RATED_OUTLET_C),
                unit.number(
                        "powerPerK", Range.fractionFromZeroTo(MOST_POWER_PER_K), WaterCooledChiller.USUAL_POWER_PER_K),
                unit.number("maxOutletC", Range.CELSIUS, fluid.maxC()),
                reversed);
        if (chiller.maxOutletC() <= fluid.minC()) {
            unit.refuse(
                    "maxOutletC",
                    "it must lie above the fluid's minC, " + Spelling.plain(fluid.minC())
                            + ". It is the network's fluid as it leaves the condenser, and not the chilled water.");
        }
        if (chiller.ratedOutletC() < CHILLED_BELOW_C) {
            unit.doubt("ratedOutletC", "as cold as chilled water. It is the condenser's outlet: the 35 of W35/W7.");
        }
        if (chiller.maxOutletC() > fluid.minC() && chiller.maxOutletC() < Math.min(CHILLED_BELOW_C, fluid.maxC())) {
            unit.doubt("maxOutletC", "as cold as chilled water. It limits the network's fluid behind the condenser.");
        }
        return chiller;
    }
}
