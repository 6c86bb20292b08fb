/** Listing declarations and going to them. */
@NullMarked
package stet.language.symbols;

import org.jspecify.annotations.NullMarked;
