/** Journals of unsaved edits, from which they are recovered after a crash. */
@NullMarked
package stet.core.journal;

import org.jspecify.annotations.NullMarked;
