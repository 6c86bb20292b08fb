/** Completing words, and templates. */
@NullMarked
package stet.language.completion;

import org.jspecify.annotations.NullMarked;
