/** What a plan earns and costs, by month, project, client and person. */
@NullMarked
package p3d.output.money;

import org.jspecify.annotations.NullMarked;
