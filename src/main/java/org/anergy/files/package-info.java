/** Writes a folder of files all together or not at all. */
@NullMarked
package org.anergy.files;

import org.jspecify.annotations.NullMarked;
