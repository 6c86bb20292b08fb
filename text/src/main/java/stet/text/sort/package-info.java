/** A stable external merge sort of records, by keys that compare as bytes. */
@NullMarked
package stet.text.sort;

import org.jspecify.annotations.NullMarked;
