/** The search's settings, and the file that holds them. */
@NullMarked
package p3d.tuning;

import org.jspecify.annotations.NullMarked;
