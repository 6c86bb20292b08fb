/** How commands talk to people. */
@NullMarked
package stet.editor.prompt;

import org.jspecify.annotations.NullMarked;
