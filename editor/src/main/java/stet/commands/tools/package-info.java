/** The user's programs, their variables and their output. */
@NullMarked
package stet.commands.tools;

import org.jspecify.annotations.NullMarked;
