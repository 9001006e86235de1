/** Writes an iCalendar file for each person. */
@NullMarked
package p3d.output.ics;

import org.jspecify.annotations.NullMarked;
