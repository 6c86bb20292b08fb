/** Brackets, comments and indentation. */
@NullMarked
package stet.language.structure;

import org.jspecify.annotations.NullMarked;
