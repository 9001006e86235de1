/** Renames files, for every package that writes one. Internal. */
@NullMarked
package p3d.files;

import org.jspecify.annotations.NullMarked;
