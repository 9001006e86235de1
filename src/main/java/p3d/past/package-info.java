/** Works out what an earlier plan has settled. Internal. */
@NullMarked
package p3d.past;

import org.jspecify.annotations.NullMarked;
