/** Browsing folders, finding a file to open, renaming and deleting files, and handing them to other programs. */
@NullMarked
package stet.commands.explorer;

import org.jspecify.annotations.NullMarked;
