/** Dates with a confidence: a plan is played out many times, with other true hours each time. */
@NullMarked
package p3d.forecast;

import org.jspecify.annotations.NullMarked;
