/** Makes up portfolios from a seed, for benchmarks and tests. */
@NullMarked
package p3d.input.generate;

import org.jspecify.annotations.NullMarked;
