/** The command palette, the menu bar and the context menu. */
@NullMarked
package stet.commands.palette;

import org.jspecify.annotations.NullMarked;
