/** Commands that compare two texts. */
@NullMarked
package stet.commands.compare;

import org.jspecify.annotations.NullMarked;
