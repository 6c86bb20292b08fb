/** Commands for data: sorting, sifting lines, and the fields of CSV. */
@NullMarked
package stet.editor.data;

import org.jspecify.annotations.NullMarked;
