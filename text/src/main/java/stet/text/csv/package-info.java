/** Separated values: telling their format, and finding records and fields in their bytes. */
@NullMarked
package stet.text.csv;

import org.jspecify.annotations.NullMarked;
