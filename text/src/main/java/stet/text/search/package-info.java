/** Finding, counting and replacing in a text of any size, a window at a time on all cores. */
@NullMarked
package stet.text.search;

import org.jspecify.annotations.NullMarked;
