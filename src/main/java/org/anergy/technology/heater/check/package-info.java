/** The electric rod's part in the simulator. */
@NullMarked
package org.anergy.technology.heater.check;

import org.jspecify.annotations.NullMarked;
