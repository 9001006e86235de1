/** The questions that take several searches, or none: bounds and comparisons. Internal. */
@NullMarked
package p3d.analysis;

import org.jspecify.annotations.NullMarked;
