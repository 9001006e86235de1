/** Planning again: the past, the news, the prices of change and the freeze. */
@NullMarked
package p3d.replan;

import org.jspecify.annotations.NullMarked;
