/** What a change to a portfolio does to its plan. Start with {@link p3d.scenario.Trial}. */
@NullMarked
package p3d.scenario;

import org.jspecify.annotations.NullMarked;
