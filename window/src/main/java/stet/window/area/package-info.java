/** The text area: panes, their painting, and the mouse and input methods in them. */
@NullMarked
package stet.window.area;

import org.jspecify.annotations.NullMarked;
