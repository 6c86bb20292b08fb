/** Showing only some lines: those that match, or one stretch. */
@NullMarked
package stet.commands.filter;

import org.jspecify.annotations.NullMarked;
