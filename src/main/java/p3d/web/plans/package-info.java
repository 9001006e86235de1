/** The plans of one workbook, in memory and in its plans folder. */
@NullMarked
package p3d.web.plans;

import org.jspecify.annotations.NullMarked;
