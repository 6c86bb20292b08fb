/** Checking and correcting spelling. */
@NullMarked
package stet.language.spelling;

import org.jspecify.annotations.NullMarked;
