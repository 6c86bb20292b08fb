/** Commands that open, save and close documents. */
@NullMarked
package stet.editor.files;

import org.jspecify.annotations.NullMarked;
