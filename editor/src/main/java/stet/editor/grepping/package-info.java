/** Finding and replacing in many files. */
@NullMarked
package stet.editor.grepping;

import org.jspecify.annotations.NullMarked;
