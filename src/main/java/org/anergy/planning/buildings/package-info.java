/**
 * What stands behind the units in the fluid: the demands, their backups and their stores, as they go through the hours.
 */
@NullMarked
package org.anergy.planning.buildings;

import org.jspecify.annotations.NullMarked;
