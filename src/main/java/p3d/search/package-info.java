/**
 * One run of the engines, and the loop of the local search. Start reading at {@link
 * p3d.search.SearchLoop}.
 */
@NullMarked
package p3d.search;

import org.jspecify.annotations.NullMarked;
