/** The hydraulics of a plan in the summary, on the terminal and as a table. */
@NullMarked
package org.anergy.report.hydraulics;

import org.jspecify.annotations.NullMarked;
