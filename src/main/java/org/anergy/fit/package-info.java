/** Fits a unit's map to a datasheet or a log. */
@NullMarked
package org.anergy.fit;

import org.jspecify.annotations.NullMarked;
