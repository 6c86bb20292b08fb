/** A document as someone looks at it: the selection, the part in sight, and how places relate on the grid. */
@NullMarked
package stet.core.view;

import org.jspecify.annotations.NullMarked;
