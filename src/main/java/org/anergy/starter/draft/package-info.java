/** Drafts a network for a map: its demands, a first size for all that the map leaves open, and the files. */
@NullMarked
package org.anergy.starter.draft;

import org.jspecify.annotations.NullMarked;
