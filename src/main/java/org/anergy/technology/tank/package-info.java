/** A hot-water tank for heating. */
@NullMarked
package org.anergy.technology.tank;

import org.jspecify.annotations.NullMarked;
