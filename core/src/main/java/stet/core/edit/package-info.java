/** The toolkit that commands edit with: at each caret, in each line, in a rectangle, or as a stream. */
@NullMarked
package stet.core.edit;

import org.jspecify.annotations.NullMarked;
