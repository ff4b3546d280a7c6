/** One hour of one network. At fixed flows every temperature is affine in the heats, so the hour is a linear program; a
 * local search improves the flows and the choice of units that run.
 *
 * <p>The search sees the {@linkplain org.anergy.planning.controls.ControlGraph groups of edges}, and a pattern is in
 * their terms. Flows, temperatures and limits are those of the whole network. */
@NullMarked
package org.anergy.planning.hour;

import org.jspecify.annotations.NullMarked;
