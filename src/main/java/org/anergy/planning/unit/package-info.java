/**
 * The shape of whatever stands in the network's fluid. A technology gives its {@link
 * org.anergy.planning.unit.FluidUnit}s, and the hour's program and its search follow from them.
 */
@NullMarked
package org.anergy.planning.unit;

import org.jspecify.annotations.NullMarked;
