/** The layout of delimited text, which holds a list, a matrix or a series of matrices. Start at {@code TableFormat}. */
@NullMarked
package org.splitflow.internal.tables;

import org.jspecify.annotations.NullMarked;
