package org.anergy.technology.heatdriven;

import org.anergy.network.Series;

/**
 * A concentrating collector. It can always give less, by turning mirrors away.
 *
 * @param heatKw the most that reaches the plant in each hour
 * @param supplyC the water that it or its phase-change store delivers, whichever is colder
 * @param pumpKwPerKw electricity for each kW that it gives
 */
public record SolarField(Series heatKw, double supplyC, double pumpKwPerKw, double apertureM2) {}
