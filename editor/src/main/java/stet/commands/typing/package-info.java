/** Commands that change text at the carets, use the clipboard, and undo. */
@NullMarked
package stet.commands.typing;

import org.jspecify.annotations.NullMarked;
