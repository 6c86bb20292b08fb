/** Commands that move carets, select and scroll. */
@NullMarked
package stet.commands.motion;

import org.jspecify.annotations.NullMarked;
