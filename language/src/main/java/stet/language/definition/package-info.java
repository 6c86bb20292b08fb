/** The languages, and which one a document is in. */
@NullMarked
package stet.language.definition;

import org.jspecify.annotations.NullMarked;
