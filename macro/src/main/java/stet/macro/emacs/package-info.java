/** MicroEMACS's commands, keys and mode line. */
@NullMarked
package stet.macro.emacs;

import org.jspecify.annotations.NullMarked;
