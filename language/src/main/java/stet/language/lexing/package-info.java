/** Cuts lines into tokens, with the state that runs from one line to the next. */
@NullMarked
package stet.language.lexing;

import org.jspecify.annotations.NullMarked;
