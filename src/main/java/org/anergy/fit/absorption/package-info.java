/** Identifies a double-effect chiller's curves and time constants from measurements. */
@NullMarked
package org.anergy.fit.absorption;

import org.jspecify.annotations.NullMarked;
