/** Colours, fonts, icons and words of the window. */
@NullMarked
package stet.window.look;

import org.jspecify.annotations.NullMarked;
