/** Loads the native library of OR-Tools for the packages that solve with it. Internal. */
@NullMarked
package p3d.ortools;

import org.jspecify.annotations.NullMarked;
