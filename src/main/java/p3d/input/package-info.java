/**
 * Reads workbooks, CSV folders and saved plans. Part of the public API; its subpackages are not.
 */
@NullMarked
package p3d.input;

import org.jspecify.annotations.NullMarked;
