/** Pages: their layout, and what is made of them for a printer, a preview, PDF or HTML. */
@NullMarked
package stet.print;

import org.jspecify.annotations.NullMarked;
