/** Words for people: translated strings, and the exception that carries one. */
@NullMarked
package stet.text.message;

import org.jspecify.annotations.NullMarked;
