/** Showing CSV as a table, changing its fields, and totals. */
@NullMarked
package stet.commands.table;

import org.jspecify.annotations.NullMarked;
