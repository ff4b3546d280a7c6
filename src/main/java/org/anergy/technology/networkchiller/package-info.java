/** A chiller that gives its heat to the network's fluid. */
@NullMarked
package org.anergy.technology.networkchiller;

import org.jspecify.annotations.NullMarked;
