/** Commands for tabs, panes, settings, menus and the palette. */
@NullMarked
package stet.commands.layout;

import org.jspecify.annotations.NullMarked;
