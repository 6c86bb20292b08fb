/** The window: it draws the editor's screens with Swing, and passes on keys and the mouse. */
@NullMarked
package stet.window;

import org.jspecify.annotations.NullMarked;
