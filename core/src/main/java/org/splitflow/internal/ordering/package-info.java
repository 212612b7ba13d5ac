/** Elimination orders that keep fill low. */
@NullMarked
package org.splitflow.internal.ordering;

import org.jspecify.annotations.NullMarked;
