/** What a plan's flows ask of the pipes and the pumps. */
@NullMarked
package org.anergy.analysis.hydraulics;

import org.jspecify.annotations.NullMarked;
