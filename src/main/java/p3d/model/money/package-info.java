/** What work earns. */
@NullMarked
package p3d.model.money;

import org.jspecify.annotations.NullMarked;
