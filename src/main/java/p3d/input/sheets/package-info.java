/** Turns tables into a portfolio, and checks every value and reference on the way. */
@NullMarked
package p3d.input.sheets;

import org.jspecify.annotations.NullMarked;
