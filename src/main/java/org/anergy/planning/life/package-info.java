/** Looks through all the years of a life, and tells each year what its ground heat costs the later ones. */
@NullMarked
package org.anergy.planning.life;

import org.jspecify.annotations.NullMarked;
