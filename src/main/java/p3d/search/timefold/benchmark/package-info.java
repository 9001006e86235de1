/** Runs Timefold's benchmarker on portfolios, and makes its report work offline. */
@NullMarked
package p3d.search.timefold.benchmark;

import org.jspecify.annotations.NullMarked;
