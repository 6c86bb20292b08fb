/** Projects, and bringing the last session back at the start. */
@NullMarked
package stet.commands.project;

import org.jspecify.annotations.NullMarked;
