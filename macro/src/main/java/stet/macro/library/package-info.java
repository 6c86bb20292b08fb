/** The commands that record, keep, run and debug macros. */
@NullMarked
package stet.macro.library;

import org.jspecify.annotations.NullMarked;
