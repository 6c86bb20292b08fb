/** A grid of styled cells, and the fewest control sequences that put it on the terminal. */
@NullMarked
package stet.terminal.canvas;

import org.jspecify.annotations.NullMarked;
