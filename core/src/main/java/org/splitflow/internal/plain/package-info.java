/** Subtraction-free elimination at its plainest, in doubles or in decimals of any length. */
@NullMarked
package org.splitflow.internal.plain;

import org.jspecify.annotations.NullMarked;
