/** Finds when the rows of a table lie, and which of them make up the hours of the year. */
@NullMarked
package org.anergy.input.time;

import org.jspecify.annotations.NullMarked;
