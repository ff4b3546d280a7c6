/** The g-functions of boreholes and trenches, from line sources. */
@NullMarked
package org.anergy.physics.ground;

import org.jspecify.annotations.NullMarked;
