/** The requests of the page, and the state that it shows. */
@NullMarked
package p3d.web.routes;

import org.jspecify.annotations.NullMarked;
