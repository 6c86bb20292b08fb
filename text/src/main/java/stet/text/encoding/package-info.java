/** Files that are not UTF-8: finding their encoding, and turning their bytes into text and back without loss. */
@NullMarked
package stet.text.encoding;

import org.jspecify.annotations.NullMarked;
