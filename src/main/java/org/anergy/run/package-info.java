/** Loads a network, plans its years and checks a result folder. */
@NullMarked
package org.anergy.run;

import org.jspecify.annotations.NullMarked;
