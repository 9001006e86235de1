/** Timefold's planning model and its constraints. Internal. */
@NullMarked
package p3d.search.timefold.model;

import org.jspecify.annotations.NullMarked;
