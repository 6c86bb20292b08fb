/** Bookmarks, text marks and the way back from jumps. */
@NullMarked
package stet.editor.marks;

import org.jspecify.annotations.NullMarked;
