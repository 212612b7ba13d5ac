/** Taking one fork of a cell: the side that starts the process, and the side that runs in it. */
@NullMarked
package org.splitflow.internal.harness;

import org.jspecify.annotations.NullMarked;
