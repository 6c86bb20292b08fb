/** Commands that change text at the carets, use the clipboard, and undo. */
@NullMarked
package stet.editor.editing;

import org.jspecify.annotations.NullMarked;
