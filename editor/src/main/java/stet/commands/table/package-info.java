/** Commands for data: sorting, sifting lines, and the fields of CSV. */
@NullMarked
package stet.commands.table;

import org.jspecify.annotations.NullMarked;
