/** The syntax of the graph formats. Each parser and its library load only when a file needs them. */
@NullMarked
package org.splitflow.internal.graphs;

import org.jspecify.annotations.NullMarked;
