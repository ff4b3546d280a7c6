/** Reads a district from GeoJSON: its buildings, its fields and the trenches that join them. */
@NullMarked
package org.anergy.starter.map;

import org.jspecify.annotations.NullMarked;
