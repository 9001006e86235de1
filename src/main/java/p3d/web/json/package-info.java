/** The JSON that the page sends, and that the plans folder keeps. */
@NullMarked
package p3d.web.json;

import org.jspecify.annotations.NullMarked;
