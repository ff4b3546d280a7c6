/** Its part in the planner and in the bound. */
@NullMarked
package org.anergy.technology.networkchiller.plan;

import org.jspecify.annotations.NullMarked;
