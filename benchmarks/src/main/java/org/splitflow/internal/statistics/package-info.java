/** Estimates with their intervals, tests, and fits. */
@NullMarked
package org.splitflow.internal.statistics;

import org.jspecify.annotations.NullMarked;
