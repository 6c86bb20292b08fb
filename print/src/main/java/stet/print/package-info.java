/** Printing, and exporting as PDF or HTML. */
@NullMarked
package stet.print;

import org.jspecify.annotations.NullMarked;
