/** What is in sight, laid out on a grid of cells, as immutable values that either front end can draw. */
@NullMarked
package stet.editor.frame;

import org.jspecify.annotations.NullMarked;
