/** One folder for each technology: its record, its keys, its planning, its check and its accounts. */
@NullMarked
package org.anergy.technology;

import org.jspecify.annotations.NullMarked;
