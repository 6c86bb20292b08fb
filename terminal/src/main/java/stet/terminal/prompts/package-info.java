/** What takes the keyboard from the text: prompts, menus and the find bar. */
@NullMarked
package stet.terminal.prompts;

import org.jspecify.annotations.NullMarked;
