/** Ties the language features into the editor. */
@NullMarked
package stet.language;

import org.jspecify.annotations.NullMarked;
