/** Prompts, shown as cards at the top of the window instead of as dialogs. */
@NullMarked
package stet.window.prompts;

import org.jspecify.annotations.NullMarked;
