/** Immutable text of any size, and the changes and selections that refer to it by byte offset. */
@NullMarked
package stet.text.rope;

import org.jspecify.annotations.NullMarked;
