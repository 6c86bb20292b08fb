/** Spelling, with Hunspell dictionaries. */
@NullMarked
package stet.language.spelling;

import org.jspecify.annotations.NullMarked;
