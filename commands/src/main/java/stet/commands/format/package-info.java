/** Changing the form of text: case, blanks, numbering, paragraphs, codings, JSON and XML. */
@NullMarked
package stet.commands.format;

import org.jspecify.annotations.NullMarked;
