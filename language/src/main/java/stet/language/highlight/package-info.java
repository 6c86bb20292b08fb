/** The colours of languages and of chosen words. */
@NullMarked
package stet.language.highlight;

import org.jspecify.annotations.NullMarked;
