/** What the columns of a table, or the attributes of a graph, mean. Start at {@code Role}. */
@NullMarked
package org.splitflow.internal.columns;

import org.jspecify.annotations.NullMarked;
