/** Tables in CSV, xlsx and EPW files: their layout, their numbers and the times of their rows. */
@NullMarked
package org.anergy.input.table;

import org.jspecify.annotations.NullMarked;
