/**
 * The moves of the local search. Each has the placer work out new placements, and hands them to
 * Timefold. Internal.
 */
@NullMarked
package p3d.search.timefold.moves;

import org.jspecify.annotations.NullMarked;
