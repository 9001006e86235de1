/** Numbers and dates as messages spell them, the same in every locale. Internal. */
@NullMarked
package p3d.model.text;

import org.jspecify.annotations.NullMarked;
