package org.anergy.technology.heatdriven;

import org.anergy.network.Backup;
import org.anergy.network.Series;

/**
 * A cluster's hot water.
 *
 * @param heater what the baseline uses, and the backup
 * @param electric whether the heater buys electricity, and not gas
 * @param exchangerKw the most that it takes from the circuit, behind the chiller's generator; 0 without an exchanger
 * @param pumpKw in each hour in which it takes any
 */
public record HotWater(Series demandKw, Backup heater, boolean electric, double exchangerKw, double pumpKw) {}
