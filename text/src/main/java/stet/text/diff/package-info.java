/** Comparing two texts of any size, and writing the differences as a patch. */
@NullMarked
package stet.text.diff;

import org.jspecify.annotations.NullMarked;
