/** Commands for rectangles, many carets, tab stops and line drawing. */
@NullMarked
package stet.editor.columns;

import org.jspecify.annotations.NullMarked;
