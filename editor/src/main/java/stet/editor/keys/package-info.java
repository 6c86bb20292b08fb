/** Keymaps, menus and the toolbar: data that names commands. */
@NullMarked
package stet.editor.keys;

import org.jspecify.annotations.NullMarked;
