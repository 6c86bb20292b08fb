/** Changes to text as language: case, paragraphs, alignment and codings. */
@NullMarked
package stet.text.prose;

import org.jspecify.annotations.NullMarked;
