/** Commands that find, count and replace. */
@NullMarked
package stet.editor.searching;

import org.jspecify.annotations.NullMarked;
