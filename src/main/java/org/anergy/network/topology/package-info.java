/** Where the fluid can flow, and the ways to close and pin a network's edges. */
@NullMarked
package org.anergy.network.topology;

import org.jspecify.annotations.NullMarked;
