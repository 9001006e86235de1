/** Checks a plan against every rule, sharing no code with the engines. Part of the public API. */
@NullMarked
package p3d.check;

import org.jspecify.annotations.NullMarked;
