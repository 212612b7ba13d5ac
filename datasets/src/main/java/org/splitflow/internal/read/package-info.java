/** Joins a file, its format and its assembly. Start at {@code Reading}. */
@NullMarked
package org.splitflow.internal.read;

import org.jspecify.annotations.NullMarked;
