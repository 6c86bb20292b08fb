/** Inserting dates, file names, image tags and characters that have no key. */
@NullMarked
package stet.commands.insert;

import org.jspecify.annotations.NullMarked;
