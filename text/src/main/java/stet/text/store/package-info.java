/** Files that text is read from on demand, and the snapshots that protect it from other programs. */
@NullMarked
package stet.text.store;

import org.jspecify.annotations.NullMarked;
