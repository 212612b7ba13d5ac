/** What a sweep measures: its networks, methods and effort, and the order of its cells. */
@NullMarked
package org.splitflow.internal.experiment;

import org.jspecify.annotations.NullMarked;
