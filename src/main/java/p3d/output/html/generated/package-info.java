/** What jte generates from {@code src/main/jte}. It does not mark which parameters take null. */
@NullUnmarked
package p3d.output.html.generated;

import org.jspecify.annotations.NullUnmarked;
