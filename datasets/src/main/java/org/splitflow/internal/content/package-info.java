/** What a format finds in a file, and hands to a {@code Receiver}: rows under columns, or a {@code Matrix}. */
@NullMarked
package org.splitflow.internal.content;

import org.jspecify.annotations.NullMarked;
