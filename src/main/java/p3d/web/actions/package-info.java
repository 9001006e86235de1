/** What each button of the page does. */
@NullMarked
package p3d.web.actions;

import org.jspecify.annotations.NullMarked;
