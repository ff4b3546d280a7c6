/** The electric rod, which backs up heating and hot water. */
@NullMarked
package org.anergy.technology.heater;

import org.jspecify.annotations.NullMarked;
