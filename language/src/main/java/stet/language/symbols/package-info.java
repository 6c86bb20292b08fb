/** Declarations, as Universal Ctags finds them. */
@NullMarked
package stet.language.symbols;

import org.jspecify.annotations.NullMarked;
