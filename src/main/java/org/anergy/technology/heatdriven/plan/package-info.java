/** Its part in the planner and in the bound. */
@NullMarked
package org.anergy.technology.heatdriven.plan;

import org.jspecify.annotations.NullMarked;
