package org.anergy.network;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The temperatures at which heat and cold are valued as exergy. They play no part in planning.
 *
 * @param referenceC the surroundings; null for the outdoor air of each hour
 * @param serviceC at which the buildings take a service; one that is left out follows each cluster's plant
 */
public record ExergyBasis(@Nullable Double referenceC, Map<Service, Double> serviceC) {
    /** Floor heating, and water at the tap. */
    public static final ExergyBasis DEFAULT =
            new ExergyBasis(null, Map.of(Service.HEAT, 35.0, Service.HOT_WATER, 45.0));

    public ExergyBasis {
        serviceC = Map.copyOf(serviceC);
    }
}
