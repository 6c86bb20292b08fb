/** Cuts lines into tokens, with the state that runs from one line to the next. */
@NullMarked
package stet.language.lexer;

import org.jspecify.annotations.NullMarked;
