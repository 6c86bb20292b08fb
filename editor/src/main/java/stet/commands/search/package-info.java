/** Commands that find, count and replace. */
@NullMarked
package stet.commands.search;

import org.jspecify.annotations.NullMarked;
