/** Reads .xlsx, .xlsm and .xls files as streams, so that a large one needs little memory. */
@NullMarked
package p3d.input.workbook;

import org.jspecify.annotations.NullMarked;
