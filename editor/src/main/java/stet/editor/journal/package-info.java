/** Journals of unsaved edits, from which they are recovered after a crash. */
@NullMarked
package stet.editor.journal;

import org.jspecify.annotations.NullMarked;
