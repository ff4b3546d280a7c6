/** A JSON or YAML file as a tree that remembers where each value was written, and reading it key by key. */
@NullMarked
package org.anergy.input.document;

import org.jspecify.annotations.NullMarked;
