/**
 * One hour of one district. At fixed flows every temperature is affine in the heats, so the hour is an exact linear
 * program; a local search improves the flows and the choice of units that run.
 *
 * <p>Clusters and fields together are called <em>stations</em>. A <em>unit</em> is what serves one of a cluster's
 * demands from the fluid, numbered by {@link org.anergy.planning.hour.FlowGraph#unit}. It runs <em>directly</em>, as a heat
 * pump or an exchanger, or it <em>chills</em>, as a network chiller.
 */
@NullMarked
package org.anergy.planning.hour;

import org.jspecify.annotations.NullMarked;
