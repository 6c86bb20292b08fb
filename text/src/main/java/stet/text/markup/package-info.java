/** Laying out JSON and XML as streams. Only white space changes. */
@NullMarked
package stet.text.markup;

import org.jspecify.annotations.NullMarked;
