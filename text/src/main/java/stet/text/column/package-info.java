/** Text as a grid of cells: graphemes, their widths, and display columns along lines of any length. */
@NullMarked
package stet.text.column;

import org.jspecify.annotations.NullMarked;
