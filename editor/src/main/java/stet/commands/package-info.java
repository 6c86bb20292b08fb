/** The list of all the editor's own commands. */
@NullMarked
package stet.commands;

import org.jspecify.annotations.NullMarked;
