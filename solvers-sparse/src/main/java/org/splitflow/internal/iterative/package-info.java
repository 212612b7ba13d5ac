/**
 * Preconditioned Krylov iteration on one chain, with a computed bound on every entry's error. A <em>sweep</em> is one
 * product with the preconditioned matrix, and the unit in which work is counted; with a coarse correction it is a
 * <em>cycle</em>. Chain, level, leak and inflow are
 * defined in {@link org.splitflow.internal.chain}.
 */
@NullMarked
package org.splitflow.internal.iterative;

import org.jspecify.annotations.NullMarked;
