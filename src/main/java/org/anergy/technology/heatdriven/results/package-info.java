/** The heat-driven plant in the results: its flows, its exergy, its reasons for backup and its tables. */
@NullMarked
package org.anergy.technology.heatdriven.results;

import org.jspecify.annotations.NullMarked;
