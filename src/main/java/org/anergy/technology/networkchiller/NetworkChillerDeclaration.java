package org.anergy.technology.networkchiller;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Section;
import org.anergy.input.network.CoolingChoice;
import org.anergy.input.network.Declaration;
import org.anergy.input.network.EdgeInput;
import org.anergy.input.network.UnitWarnings;
import org.anergy.network.Cluster;
import org.anergy.network.Equipment;
import org.anergy.network.Fluid;
import org.anergy.network.Service;
import org.anergy.physics.WaterCooledChiller;

/** Reads what cools a cluster into the network with a compressor: its network chillers, and its heat pump reversed. */
public final class NetworkChillerDeclaration implements Declaration {
    private static final String REVERSED = "cooling";

    /** Twice the usual share is already far from any real machine. */
    private static final double MOST_POWER_PER_K = 0.1;

    /** No condenser is rated or limited so low. */
    private static final double CHILLED_BELOW_C = 15;

    private static String key(Service cooling) {
        return cooling == Service.LOW_COOLING ? "lowNetworkChiller" : "highNetworkChiller";
    }

    /** Where in a cluster that chiller was given. */
    private static String path(NetworkChiller chiller) {
        return chiller.reversedHeatPump() ? "heatPump." + REVERSED : key(chiller.service());
    }

    @Override
    public List<String> keysInFluid() {
        return Service.COOLING.stream().map(NetworkChillerDeclaration::key).toList();
    }

    @Override
    public List<Size> sizes(Cluster cluster, Service service) {
        NetworkChiller unit = cluster.find(NetworkChiller.class, service);
        return unit == null ? List.of() : List.of(new Size(path(unit) + ".capacityKw", unit.capacityKw(), true));
    }

    @Override
    public void warn(Section keys, Cluster cluster, Fluid fluid) {
        cluster.all(NetworkChiller.class)
                .forEach(unit -> UnitWarnings.checkCop(keys, path(unit) + ".cop", unit.cop(), "chiller"));
    }

    @Override
    public List<Equipment> readCluster(EdgeInput input) {
        Section cluster = input.keys();
        Section heatPump = input.object("heatPump");
        Fluid fluid = input.shared().fluid();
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
            Service service = CoolingChoice.read(reversed, input.demands());
            if (chillers.put(service, chiller(reversed, fluid, true).serving(service)) != null) {
                cluster.refuse(
                        key(service),
                        "the reversed heat pump serves the same demand. Keep one, or set heatPump.cooling.serves.");
            }
        }
        return List.copyOf(chillers.values());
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
