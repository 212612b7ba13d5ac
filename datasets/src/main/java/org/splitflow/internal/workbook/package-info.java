/** Turns a sheet of an xlsx workbook into text for the table reader. */
@NullMarked
package org.splitflow.internal.workbook;

import org.jspecify.annotations.NullMarked;
