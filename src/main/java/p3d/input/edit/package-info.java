/** Works out a user's workbook with a change in it, and touches only the cells of that change. */
@NullMarked
package p3d.input.edit;

import org.jspecify.annotations.NullMarked;
