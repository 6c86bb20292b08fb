/** What is in sight, laid out on a grid of cells, as immutable values that either front end can draw. */
@NullMarked
package stet.core.render;

import org.jspecify.annotations.NullMarked;
