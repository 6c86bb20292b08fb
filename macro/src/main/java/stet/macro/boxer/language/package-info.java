/** Boxer's macro language without its functions: reading it, checking it and running it. */
@NullMarked
package stet.macro.boxer.language;

import org.jspecify.annotations.NullMarked;
