/** Its part in the planner and in the bound. */
@NullMarked
package org.anergy.technology.source.plan;

import org.jspecify.annotations.NullMarked;
