/** A building of one zone, whose walls, roof and floor store heat. */
@NullMarked
package org.anergy.physics.building;

import org.jspecify.annotations.NullMarked;
