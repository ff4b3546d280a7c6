/** The hourly series and the weather that a network names. */
@NullMarked
package org.anergy.input.series;

import org.jspecify.annotations.NullMarked;
