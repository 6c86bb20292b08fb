/** What MicroEMACS's commands stand on: its state, keys, message line and macro language. */
@NullMarked
package stet.macro.emacs.core;

import org.jspecify.annotations.NullMarked;
