/** Comparing two texts, side by side or as a patch. */
@NullMarked
package stet.commands.compare;

import org.jspecify.annotations.NullMarked;
