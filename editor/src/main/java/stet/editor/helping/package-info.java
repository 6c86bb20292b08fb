/** The manual within the program, tips, and facts about Stet itself. */
@NullMarked
package stet.editor.helping;

import org.jspecify.annotations.NullMarked;
