/** Viewing and editing a file's own bytes. */
@NullMarked
package stet.commands.hex;

import org.jspecify.annotations.NullMarked;
