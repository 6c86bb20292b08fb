/** Passes over all the lines or records of a text, on all cores and in flat memory. */
@NullMarked
package stet.text.lines;

import org.jspecify.annotations.NullMarked;
