/** Sheets as tables of named columns, whatever file they came from, and the faults in them. */
@NullMarked
package p3d.input.table;

import org.jspecify.annotations.NullMarked;
