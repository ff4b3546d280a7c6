/** The units in which a file may give a series. */
@NullMarked
package org.anergy.input.units;

import org.jspecify.annotations.NullMarked;
