/** What the search controls. A small network has a control for each edge. In a large one like stations share a control,
 * and most pipes follow, so that an hour's program keeps its size while the network grows. */
@NullMarked
package org.anergy.planning.controls;

import org.jspecify.annotations.NullMarked;
