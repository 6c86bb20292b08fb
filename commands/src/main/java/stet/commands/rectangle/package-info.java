/** Rectangles, many carets, tab stops and line drawing. */
@NullMarked
package stet.commands.rectangle;

import org.jspecify.annotations.NullMarked;
