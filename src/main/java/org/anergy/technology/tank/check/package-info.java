/** Its exact rules, which share no code with its planning. */
@NullMarked
package org.anergy.technology.tank.check;

import org.jspecify.annotations.NullMarked;
