/** What a plan costs and emits over the life of its plant, beside the baseline. */
@NullMarked
package org.anergy.analysis.lifecycle;

import org.jspecify.annotations.NullMarked;
