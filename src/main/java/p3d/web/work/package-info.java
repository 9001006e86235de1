/** Running one search at a time. */
@NullMarked
package p3d.web.work;

import org.jspecify.annotations.NullMarked;
