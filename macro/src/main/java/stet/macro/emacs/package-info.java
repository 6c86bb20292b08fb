/** The commands of MicroEMACS and uEmacs/PK, in a table for each subject. */
@NullMarked
package stet.macro.emacs;

import org.jspecify.annotations.NullMarked;
