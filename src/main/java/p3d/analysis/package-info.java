/** The questions that take several searches, or none: bounds, what-if and comparisons. Internal. */
@NullMarked
package p3d.analysis;

import org.jspecify.annotations.NullMarked;
