/** Commands that open, save and close documents. */
@NullMarked
package stet.commands.file;

import org.jspecify.annotations.NullMarked;
