/**
 * Improves a planned year by solving many hours together: all of a short year, or the weakest windows of a long one.
 * Column generation chooses the flows, and a MILP at those flows chooses the on/off states, the stores and the ground.
 */
@NullMarked
package org.anergy.planning.window;

import org.jspecify.annotations.NullMarked;
