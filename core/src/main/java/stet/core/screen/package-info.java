/** Everything that a front end shows, as one immutable value. */
@NullMarked
package stet.core.screen;

import org.jspecify.annotations.NullMarked;
