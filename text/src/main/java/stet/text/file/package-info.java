/** Text to and from the disk: opening, spilling and saving safely. */
@NullMarked
package stet.text.file;

import org.jspecify.annotations.NullMarked;
