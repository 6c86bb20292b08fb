/** Keymaps, menus and the toolbar: data that names commands. */
@NullMarked
package stet.core.keys;

import org.jspecify.annotations.NullMarked;
