package org.anergy.network.map;

/** A place on a flat map, in metres east and north of any origin. */
public record Position(double eastM, double northM) {}
