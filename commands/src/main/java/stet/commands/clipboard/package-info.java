/** Cutting, copying and pasting, and the clipboards that they use. */
@NullMarked
package stet.commands.clipboard;

import org.jspecify.annotations.NullMarked;
