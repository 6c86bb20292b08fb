/** Recording, the library of macros, and the languages of Boxer and MicroEMACS. */
@NullMarked
package stet.macro;

import org.jspecify.annotations.NullMarked;
