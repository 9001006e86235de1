/** Writes portfolios in the form that the reader takes. */
@NullMarked
package p3d.input.write;

import org.jspecify.annotations.NullMarked;
