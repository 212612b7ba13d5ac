/**
 * The backends {@code elimination}, {@code iterative}, {@code multilevel} and {@code auto}, and the cost model by
 * which {@code auto} chooses. Chain, level, leak and inflow are defined in {@link org.splitflow.internal.chain}.
 */
@NullMarked
package org.splitflow.internal.sparse;

import org.jspecify.annotations.NullMarked;
