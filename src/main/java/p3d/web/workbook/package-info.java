/**
 * The user's input: reading, watching and rewriting it, and keeping what is dropped on the page.
 */
@NullMarked
package p3d.web.workbook;

import org.jspecify.annotations.NullMarked;
