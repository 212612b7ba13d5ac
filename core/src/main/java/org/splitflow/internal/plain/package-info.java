/** Subtraction-free elimination at its plainest, in doubles or in longer numbers. */
@NullMarked
package org.splitflow.internal.plain;

import org.jspecify.annotations.NullMarked;
