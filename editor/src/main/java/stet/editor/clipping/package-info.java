/** Cutting, copying and pasting, and the clipboards that they use. */
@NullMarked
package stet.editor.clipping;

import org.jspecify.annotations.NullMarked;
