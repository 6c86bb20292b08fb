/** Rectangles of text, read and rewritten a line at a time. */
@NullMarked
package stet.text.block;

import org.jspecify.annotations.NullMarked;
