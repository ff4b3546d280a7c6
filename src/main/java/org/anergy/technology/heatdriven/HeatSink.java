package org.anergy.technology.heatdriven;

import org.anergy.network.Series;
import org.anergy.physics.CoolingTower;
import org.jspecify.annotations.Nullable;

/**
 * Where a heat-driven chiller's heat goes. A bypass can always make the cooling water warmer.
 *
 * @param climateC the air's wet bulb for a tower, and else the temperature of the river or other water
 */
public record HeatSink(Series climateC, @Nullable CoolingTower tower) {}
