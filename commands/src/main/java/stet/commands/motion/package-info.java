/** Moving the carets, selecting and scrolling. */
@NullMarked
package stet.commands.motion;

import org.jspecify.annotations.NullMarked;
