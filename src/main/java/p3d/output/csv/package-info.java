/** Writes tables as CSV. */
@NullMarked
package p3d.output.csv;

import org.jspecify.annotations.NullMarked;
