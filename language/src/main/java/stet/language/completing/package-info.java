/** Completion of words, and templates. */
@NullMarked
package stet.language.completing;

import org.jspecify.annotations.NullMarked;
