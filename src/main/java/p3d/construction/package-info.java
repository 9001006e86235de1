/**
 * A first plan: guides, priority rules, the serial and the parallel scheme, and the repair of an
 * earlier plan.
 */
@NullMarked
package p3d.construction;

import org.jspecify.annotations.NullMarked;
