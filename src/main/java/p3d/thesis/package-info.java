/**
 * The thesis's MILP and time windows as published, for reproduction and as the speed baseline.
 * Nothing here is strengthened. Numbers such as 2.1h are the thesis's equations. Internal.
 */
@NullMarked
package p3d.thesis;

import org.jspecify.annotations.NullMarked;
