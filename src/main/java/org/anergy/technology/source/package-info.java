/** An exchanger with a medium outside the network: air, sewage, a lake, waste heat or a central boiler. */
@NullMarked
package org.anergy.technology.source;

import org.jspecify.annotations.NullMarked;
