/** Encrypted files: their container, their keys and their commands. */
@NullMarked
package stet.commands.encryption;

import org.jspecify.annotations.NullMarked;
