/** Undoing, redoing and repeating commands. */
@NullMarked
package stet.commands.history;

import org.jspecify.annotations.NullMarked;
