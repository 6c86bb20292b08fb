/** Moving, joining, sorting, keeping and deleting whole lines, and changing the word or number at the caret. */
@NullMarked
package stet.commands.lines;

import org.jspecify.annotations.NullMarked;
