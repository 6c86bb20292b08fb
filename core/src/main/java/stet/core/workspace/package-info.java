/** What is open: documents, the panes that show them, the clipboard and the search in hand. */
@NullMarked
package stet.core.workspace;

import org.jspecify.annotations.NullMarked;
