/** Commands that edit lines, words and numbers, and insert dates and characters. */
@NullMarked
package stet.commands.lines;

import org.jspecify.annotations.NullMarked;
