/** Commands that change text as a whole: case, blanks, numbering, paragraphs, codings, JSON and XML. */
@NullMarked
package stet.editor.transforming;

import org.jspecify.annotations.NullMarked;
