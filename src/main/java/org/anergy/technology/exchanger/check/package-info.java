/** Its exact rules, which share no code with its planning. */
@NullMarked
package org.anergy.technology.exchanger.check;

import org.jspecify.annotations.NullMarked;
