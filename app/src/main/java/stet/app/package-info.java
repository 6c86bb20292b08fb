/** The program: its arguments, batch mode, and the wiring of the other modules. */
@NullMarked
package stet.app;

import org.jspecify.annotations.NullMarked;
