/** Turns the text of one cell into a name, number, date or list. Knows nothing of files. */
@NullMarked
package p3d.input.text;

import org.jspecify.annotations.NullMarked;
