/** Running an experiment in rounds, so that nothing is lost or repeated. */
@NullMarked
package org.splitflow.internal.sweep;

import org.jspecify.annotations.NullMarked;
