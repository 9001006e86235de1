/**
 * The local search: Timefold drives it and scores it, and the placer proposes its moves. Internal.
 */
@NullMarked
package p3d.search.timefold;

import org.jspecify.annotations.NullMarked;
