/** Changes to a workbook: their forms, their trials and their quotes. */
@NullMarked
package p3d.web.scenarios;

import org.jspecify.annotations.NullMarked;
