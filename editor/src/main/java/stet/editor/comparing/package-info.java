/** Commands that compare two texts. */
@NullMarked
package stet.editor.comparing;

import org.jspecify.annotations.NullMarked;
