/** A text being edited: its file, its history, and who watches it. */
@NullMarked
package stet.core.document;

import org.jspecify.annotations.NullMarked;
