/** Search patterns: parsed once into a tree, studied for shortcuts, and written out for the Joni engine. */
@NullMarked
package stet.text.pattern;

import org.jspecify.annotations.NullMarked;
