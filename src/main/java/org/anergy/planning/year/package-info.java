/**
 * The year of one network. Its hours compete for <em>resources</em>: each field's heat, and each cap on dissipation.
 * Sample hours and the resources' limits are reconciled into a target and a price for each block of the year; marches
 * through the real hours then follow those targets within the exact limits.
 */
@NullMarked
package org.anergy.planning.year;

import org.jspecify.annotations.NullMarked;
