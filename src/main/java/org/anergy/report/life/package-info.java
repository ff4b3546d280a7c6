/** The figures of a whole life, and their part of the summary. */
@NullMarked
package org.anergy.report.life;

import org.jspecify.annotations.NullMarked;
