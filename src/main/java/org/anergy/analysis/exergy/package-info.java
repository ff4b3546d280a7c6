/** A plan's exergy: what comes in, what is delivered, and what each technology destroys. */
@NullMarked
package org.anergy.analysis.exergy;

import org.jspecify.annotations.NullMarked;
