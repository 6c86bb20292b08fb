/** The one way that text is read from files and written to them. */
@NullMarked
package stet.core.store;

import org.jspecify.annotations.NullMarked;
