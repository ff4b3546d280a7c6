/** Its part in the planner and in the bound. */
@NullMarked
package org.anergy.technology.tank.plan;

import org.jspecify.annotations.NullMarked;
