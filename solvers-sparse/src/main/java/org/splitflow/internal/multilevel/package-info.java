/**
 * The coarse correction of the backend {@code multilevel}, by aggregation (Horton and Leutenegger, 1994; Notay, 2012).
 * Vertices that exchange much flow are merged into a <em>group</em>. The groups form a smaller chain, whose weights are
 * sums of flows, and so on down to a chain that is eliminated. Each of these chains is a <em>layer</em>; the word level
 * keeps its meaning from {@link org.splitflow.internal.chain}. Nothing here is trusted: the error bound checks the
 * result.
 */
@NullMarked
package org.splitflow.internal.multilevel;

import org.jspecify.annotations.NullMarked;
