/** The file formats, and how each is recognised. Start at {@code Formats}. */
@NullMarked
package org.splitflow.internal.formats;

import org.jspecify.annotations.NullMarked;
