/** Recording, keeping, playing and debugging macros. */
@NullMarked
package stet.macro.library;

import org.jspecify.annotations.NullMarked;
