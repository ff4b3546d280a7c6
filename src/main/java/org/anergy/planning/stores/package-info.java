/** The look-ahead of a store: what its level is worth in each hour, and what size it should have. */
@NullMarked
package org.anergy.planning.stores;

import org.jspecify.annotations.NullMarked;
