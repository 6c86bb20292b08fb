/** The manual within the program, tips, and facts about Stet itself. */
@NullMarked
package stet.commands.help;

import org.jspecify.annotations.NullMarked;
