/** The commands. Their flags and exit codes are public; these classes are not. */
@NullMarked
package p3d.cli;

import org.jspecify.annotations.NullMarked;
