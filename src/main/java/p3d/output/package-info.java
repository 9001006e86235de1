/**
 * Writes a plan as JSON, a workbook, pages and exports. Part of the public API; its subpackages are
 * not.
 */
@NullMarked
package p3d.output;

import org.jspecify.annotations.NullMarked;
