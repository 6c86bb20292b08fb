/** Commands that move carets, select and scroll. */
@NullMarked
package stet.editor.moving;

import org.jspecify.annotations.NullMarked;
