/** Finding, counting and replacing in a document. */
@NullMarked
package stet.commands.search;

import org.jspecify.annotations.NullMarked;
