package org.anergy.technology.exchanger;

import java.util.ArrayList;
import java.util.List;
import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.input.network.Declaration;
import org.anergy.input.network.EdgeInput;
import org.anergy.network.Cluster;
import org.anergy.network.Equipment;
import org.anergy.network.Fluid;
import org.anergy.network.Service;

/** Reads a cluster's {@code lowExchanger} and {@code highExchanger}. */
public final class ExchangerDeclaration implements Declaration {
    private static String key(Service cooling) {
        return cooling == Service.LOW_COOLING ? "lowExchanger" : "highExchanger";
    }

    @Override
    public List<String> keysInFluid() {
        return Service.COOLING.stream().map(ExchangerDeclaration::key).toList();
    }

    @Override
    public List<Equipment> readCluster(EdgeInput cluster) {
        List<Equipment> exchangers = new ArrayList<>();
        for (Service service : Service.COOLING) {
            Section unit = cluster.object(key(service));
            if (unit != null) {
                exchangers.add(exchanger(unit, cluster.shared().fluid()).serving(service));
            }
        }
        return exchangers;
    }

    private static Exchanger exchanger(Section unit, Fluid fluid) {
        double capacityKw = unit.number("capacityKw", Range.NOT_NEGATIVE);
        if (unit.has("outletC")) {
            for (String limit : List.of("maxInletC", "maxOutletC")) {
                unit.refuse(limit, "outletC fixes the outlet. Give either outletC, or maxInletC and maxOutletC.");
            }
            return Exchanger.withFixedOutlet(capacityKw, unit.number("outletC", Range.CELSIUS));
        }
        double maxOutletC = unit.number("maxOutletC", Range.CELSIUS, fluid.maxC());
        return Exchanger.withFreeOutlet(capacityKw, unit.number("maxInletC", Range.CELSIUS, maxOutletC), maxOutletC);
    }

    @Override
    public List<Size> sizes(Cluster cluster, Service service) {
        Exchanger unit = cluster.find(Exchanger.class, service);
        return unit == null ? List.of() : List.of(new Size(key(service) + ".capacityKw", unit.capacityKw(), true));
    }
}
