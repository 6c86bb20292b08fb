/** Changing the colours, the toolbar and the menus. */
@NullMarked
package stet.commands.appearance;

import org.jspecify.annotations.NullMarked;
