/** The colours of languages and of chosen words. */
@NullMarked
package stet.language.highlighting;

import org.jspecify.annotations.NullMarked;
