/** A plant on a well under dead-band controllers, in steps of a few minutes. */
@NullMarked
package org.anergy.technology.heatdriven.steps;

import org.jspecify.annotations.NullMarked;
