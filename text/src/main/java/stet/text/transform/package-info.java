/** Transforms that read a text and write another, and hold no line in memory however long it is. */
@NullMarked
package stet.text.transform;

import org.jspecify.annotations.NullMarked;
