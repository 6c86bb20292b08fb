/** Brackets, tags, comments and the indenting of code. */
@NullMarked
package stet.language.structure;

import org.jspecify.annotations.NullMarked;
