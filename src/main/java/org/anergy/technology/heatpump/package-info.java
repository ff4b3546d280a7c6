/** A heat pump with a linear map and a minimum load. */
@NullMarked
package org.anergy.technology.heatpump;

import org.jspecify.annotations.NullMarked;
