/** Commands: how one is declared, found by name, and run. */
@NullMarked
package stet.core.command;

import org.jspecify.annotations.NullMarked;
