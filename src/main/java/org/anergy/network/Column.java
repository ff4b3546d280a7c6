package org.anergy.network;

/** One hourly number of an edge in a plan.
 *
 * @param name in {@code schedule.csv}, after the edge's id; it ends in the unit
 */
public record Column(String name) {}
