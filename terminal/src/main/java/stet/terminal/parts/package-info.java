/** The parts of the screen that are always there: tabs, panes, the status line and the hint line. */
@NullMarked
package stet.terminal.parts;

import org.jspecify.annotations.NullMarked;
