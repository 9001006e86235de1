/**
 * Self-contained HTML pages. Internal: the templates in {@code src/main/jte} need its types public.
 */
@NullMarked
package p3d.output.html;

import org.jspecify.annotations.NullMarked;
