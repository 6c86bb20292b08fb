/** Choosing keymaps and changing their keys. */
@NullMarked
package stet.commands.keymaps;

import org.jspecify.annotations.NullMarked;
