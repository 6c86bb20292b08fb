/** Typed, named values, and the one-line syntax in which commands take them. */
@NullMarked
package stet.core.param;

import org.jspecify.annotations.NullMarked;
