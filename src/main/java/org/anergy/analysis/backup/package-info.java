/** Why the backups ran. */
@NullMarked
package org.anergy.analysis.backup;

import org.jspecify.annotations.NullMarked;
