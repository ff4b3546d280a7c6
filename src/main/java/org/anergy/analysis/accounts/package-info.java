/** What each technology says of its year, from which the summary, the pictures and the analyses follow. */
@NullMarked
package org.anergy.analysis.accounts;

import org.jspecify.annotations.NullMarked;
