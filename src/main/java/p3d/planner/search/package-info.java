/** Runs the engines together, and keeps what they find and prove. Internal. */
@NullMarked
package p3d.planner.search;

import org.jspecify.annotations.NullMarked;
