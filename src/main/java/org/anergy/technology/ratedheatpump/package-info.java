/** A heat pump that follows the ratings of its datasheet, and makes hot water too. */
@NullMarked
package org.anergy.technology.ratedheatpump;

import org.jspecify.annotations.NullMarked;
