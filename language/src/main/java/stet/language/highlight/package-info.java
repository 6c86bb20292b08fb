/** Choosing and defining a document's language, and keeping words highlighted. */
@NullMarked
package stet.language.highlight;

import org.jspecify.annotations.NullMarked;
