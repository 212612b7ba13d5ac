/** The loads of a demand matrix: one system for each destination. It starts at {@code Traffic}. */
@NullMarked
package org.splitflow.internal.demands;

import org.jspecify.annotations.NullMarked;
