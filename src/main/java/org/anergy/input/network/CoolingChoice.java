package org.anergy.input.network;

import java.util.Map;
import org.anergy.input.document.Section;
import org.anergy.network.Demand;
import org.anergy.network.Service;

/** Which of a cluster's two cooling demands a machine serves. */
public final class CoolingChoice {
    private static final Map<String, Service> SERVICES =
            Map.of("lowCooling", Service.LOW_COOLING, "highCooling", Service.HIGH_COOLING);

    private CoolingChoice() {}

    public static Service read(Section machine, Map<Service, Demand> demands) {
        return machine.choice("serves", SERVICES, usual(demands));
    }

    /** Air conditioning, unless the cluster needs only the other. */
    public static Service usual(Map<Service, Demand> demands) {
        return demands.entrySet().stream()
                .filter(entry ->
                        entry.getKey().isCooling() && !entry.getValue().kw().isZero())
                .map(Map.Entry::getKey)
                .max(Service::compareTo)
                .orElse(Service.HIGH_COOLING);
    }
}
