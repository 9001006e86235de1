/** Writes {@code plan.xlsx} as a stream, with no fonts and no temporary files. */
@NullMarked
package p3d.output.xlsx;

import org.jspecify.annotations.NullMarked;
