/** Works out what an earlier plan has settled. Internal. */
@NullMarked
package p3d.planner.replan;

import org.jspecify.annotations.NullMarked;
