/**
 * A portfolio and its plans as the engines see them. Internal.
 *
 * <p>People, roles, projects and jobs are indexes. Time is the working clock in steps, and weeks
 * count from 0. Work is in steps of someone with factor 1. Arrays are shared for speed and never
 * changed once built.
 */
@NullMarked
package p3d.model.grid;

import org.jspecify.annotations.NullMarked;
