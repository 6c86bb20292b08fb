/** Commands for tabs, panes, settings, menus and the palette. */
@NullMarked
package stet.editor.viewing;

import org.jspecify.annotations.NullMarked;
