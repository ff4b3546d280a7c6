/** A plant driven by heat: a well or the sun, an absorption chiller, and their stores. */
@NullMarked
package org.anergy.technology.heatdriven;

import org.jspecify.annotations.NullMarked;
