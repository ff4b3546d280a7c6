package org.anergy.input.network;

import java.util.EnumMap;
import java.util.Map;
import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.network.ExergyBasis;
import org.anergy.network.Service;

/** Reads the temperatures at which a plan's exergy is counted. */
final class ExergyReader {
    private ExergyReader() {}

    static ExergyBasis read(Section exergy) {
        Map<Service, Double> serviceC = new EnumMap<>(ExergyBasis.DEFAULT.serviceC());
        for (Service service : Service.ALL) {
            String key = switch (service) {
                case HOT_WATER -> "hotWaterC";
                case HEAT -> "heatingC";
                case LOW_COOLING -> "lowCoolingC";
                case HIGH_COOLING -> "highCoolingC";
            };
            if (exergy.has(key)) {
                serviceC.put(service, exergy.number(key, Range.CELSIUS));
            }
        }
        return new ExergyBasis(exergy.has("referenceC") ? exergy.number("referenceC", Range.CELSIUS) : null, serviceC);
    }
}
