/** Its exact rules, which share no code with its planning. */
@NullMarked
package org.anergy.technology.ratedheatpump.check;

import org.jspecify.annotations.NullMarked;
