/** The languages, and which one a document is in. */
@NullMarked
package stet.language.kinds;

import org.jspecify.annotations.NullMarked;
