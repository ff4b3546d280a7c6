/** Free cooling through a heat exchanger. */
@NullMarked
package org.anergy.technology.exchanger;

import org.jspecify.annotations.NullMarked;
