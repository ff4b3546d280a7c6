/** Where the parts of a network lie. Only pictures use it, and no plan depends on it. */
@NullMarked
package org.anergy.network.map;

import org.jspecify.annotations.NullMarked;
