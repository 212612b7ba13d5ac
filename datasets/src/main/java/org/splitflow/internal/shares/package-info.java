/** The share rules. */
@NullMarked
package org.splitflow.internal.shares;

import org.jspecify.annotations.NullMarked;
