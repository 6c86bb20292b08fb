/** Keys, the system clipboard and dropped files. */
@NullMarked
package stet.window.input;

import org.jspecify.annotations.NullMarked;
