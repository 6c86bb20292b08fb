/** Open files that text is read from on demand. */
@NullMarked
package stet.text.store;

import org.jspecify.annotations.NullMarked;
