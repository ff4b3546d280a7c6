/** Makes a first project, and hourly demand from yearly totals. */
@NullMarked
package org.anergy.starter;

import org.jspecify.annotations.NullMarked;
