/** The list of technologies. Nothing else outside their folders names one. */
@NullMarked
package org.anergy.catalog;

import org.jspecify.annotations.NullMarked;
