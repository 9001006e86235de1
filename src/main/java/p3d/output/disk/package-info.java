/** Puts files on disk without harming inputs, earlier results or other people's files. */
@NullMarked
package p3d.output.disk;

import org.jspecify.annotations.NullMarked;
