/** Places projects into the free hours, one job at a time, and drafts a plan that way. Internal. */
@NullMarked
package p3d.draft;

import org.jspecify.annotations.NullMarked;
