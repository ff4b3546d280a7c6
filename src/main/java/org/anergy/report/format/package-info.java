/** Numbers, tables and JSON as the result files and the terminal show them. */
@NullMarked
package org.anergy.report.format;

import org.jspecify.annotations.NullMarked;
