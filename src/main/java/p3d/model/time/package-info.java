/** People's own weeks, and the periods of standing work. Not public API. */
@NullMarked
package p3d.model.time;

import org.jspecify.annotations.NullMarked;
