/** The overflow flow, with every decision known and not guessed. With a set of arcs <em>held</em> at capacity, all flows
 * lie on a line in the value. Newton steps search for the last such set, and each kind of arithmetic either proves its
 * answer or hands the search to a finer one. */
@NullMarked
package org.splitflow.internal.overflow;

import org.jspecify.annotations.NullMarked;
