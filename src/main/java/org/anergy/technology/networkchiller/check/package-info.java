/** Its exact rules, which share no code with its planning. */
@NullMarked
package org.anergy.technology.networkchiller.check;

import org.jspecify.annotations.NullMarked;
