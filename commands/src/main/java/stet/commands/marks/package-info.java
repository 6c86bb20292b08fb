/** Bookmarks, text marks, folds, and the way back from jumps. */
@NullMarked
package stet.commands.marks;

import org.jspecify.annotations.NullMarked;
