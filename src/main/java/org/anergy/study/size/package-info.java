/** Sizes borehole fields for their whole life: with plans of the network, or for given loads. */
@NullMarked
package org.anergy.study.size;

import org.jspecify.annotations.NullMarked;
