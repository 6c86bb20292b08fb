/** How commands talk to people. */
@NullMarked
package stet.core.prompt;

import org.jspecify.annotations.NullMarked;
