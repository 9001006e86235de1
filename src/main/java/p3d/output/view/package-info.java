/** A plan laid out as tables and texts, for all the formats to share. */
@NullMarked
package p3d.output.view;

import org.jspecify.annotations.NullMarked;
