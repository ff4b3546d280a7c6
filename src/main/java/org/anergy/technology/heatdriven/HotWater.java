package org.anergy.technology.heatdriven;

/**
 * What a plant has for its cluster's hot water.
 *
 * @param exchangerKw the most that it takes from the circuit, behind the chiller's generator; 0 without an exchanger
 * @param pumpKw in each hour in which it takes any
 */
public record HotWater(double exchangerKw, double pumpKw) {}
