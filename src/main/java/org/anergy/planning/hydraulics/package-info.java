/**
 * The whole network as arrays, and the flows that nobody controls. Flows are counted in steps of one small size, so
 * that they balance exactly and an idle edge is exactly idle.
 */
@NullMarked
package org.anergy.planning.hydraulics;

import org.jspecify.annotations.NullMarked;
