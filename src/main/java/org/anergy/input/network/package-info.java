/** Reads and checks a network file. */
@NullMarked
package org.anergy.input.network;

import org.jspecify.annotations.NullMarked;
