package org.anergy.planning.bound;

import org.anergy.network.Series;

/**
 * Something outside the network that exchanges heat with the fluid, from the warmer to the colder, across a surface.
 *
 * @param kwPerK the surface's UA
 * @param maxGivenKw the most that it gives to the fluid, which may be infinite
 * @param maxTakenKw likewise the most that it takes
 * @param powerPerKw electricity for each kW, either way
 * @param gasPerKw gas for each kW given
 */
public record Medium(
        Series temperatureC, Series kwPerK, Series maxGivenKw, Series maxTakenKw, double powerPerKw, double gasPerKw) {}
