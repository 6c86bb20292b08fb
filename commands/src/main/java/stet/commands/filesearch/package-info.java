/** Finding files, and finding and replacing in many files. */
@NullMarked
package stet.commands.filesearch;

import org.jspecify.annotations.NullMarked;
