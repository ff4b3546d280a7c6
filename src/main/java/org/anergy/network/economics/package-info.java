/** What plant costs over its life, and the rates that turn a planned year into life-cycle figures. */
@NullMarked
package org.anergy.network.economics;

import org.jspecify.annotations.NullMarked;
