/** The list of all the editor's own commands. */
@NullMarked
package stet.editor.catalog;

import org.jspecify.annotations.NullMarked;
