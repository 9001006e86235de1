/** Writes MS Project XML. */
@NullMarked
package p3d.output.mspdi;

import org.jspecify.annotations.NullMarked;
