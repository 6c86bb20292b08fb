/** The user's programs, their variables and their output. */
@NullMarked
package stet.language.tools;

import org.jspecify.annotations.NullMarked;
