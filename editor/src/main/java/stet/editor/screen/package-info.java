/** Everything that a front end shows, as one immutable value. */
@NullMarked
package stet.editor.screen;

import org.jspecify.annotations.NullMarked;
