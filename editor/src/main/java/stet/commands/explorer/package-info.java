/** The panel beside the text, the files in it, and handing files and links to other programs. */
@NullMarked
package stet.commands.explorer;

import org.jspecify.annotations.NullMarked;
