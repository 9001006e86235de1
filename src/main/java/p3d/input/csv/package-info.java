/** Reads a folder of CSV files. It loads no spreadsheet library, so it starts quickly. */
@NullMarked
package p3d.input.csv;

import org.jspecify.annotations.NullMarked;
