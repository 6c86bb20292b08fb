/** Stet's own folders, and the files in which it keeps what it remembers. */
@NullMarked
package stet.core.state;

import org.jspecify.annotations.NullMarked;
