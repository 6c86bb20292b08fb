/** Typing, deleting and indenting at the carets. */
@NullMarked
package stet.commands.typing;

import org.jspecify.annotations.NullMarked;
