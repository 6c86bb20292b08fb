/** Commands that change text as a whole: case, blanks, numbering, paragraphs, codings, JSON and XML. */
@NullMarked
package stet.commands.format;

import org.jspecify.annotations.NullMarked;
