/** Commands that make Stet one's own: keys, menus, the toolbar and colours. */
@NullMarked
package stet.commands.appearance;

import org.jspecify.annotations.NullMarked;
