/** Changing settings, for all documents or for a language, a project or one document. */
@NullMarked
package stet.commands.preferences;

import org.jspecify.annotations.NullMarked;
