/** The lines of a text that match a search, kept up to date through edits. */
@NullMarked
package stet.text.filter;

import org.jspecify.annotations.NullMarked;
