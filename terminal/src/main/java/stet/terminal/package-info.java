/** The full-screen terminal: it draws the editor's screens in cells, and passes on keys and the mouse. */
@NullMarked
package stet.terminal;

import org.jspecify.annotations.NullMarked;
