/** How commands and features are declared and found, and the session that runs them. */
@NullMarked
package stet.core.command;

import org.jspecify.annotations.NullMarked;
