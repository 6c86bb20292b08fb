/** Typed, named values, and the one-line syntax in which commands take them. */
@NullMarked
package stet.editor.param;

import org.jspecify.annotations.NullMarked;
