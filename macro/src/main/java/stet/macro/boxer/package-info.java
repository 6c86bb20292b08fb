/** The functions of Boxer's macro language, in a table for each subject. */
@NullMarked
package stet.macro.boxer;

import org.jspecify.annotations.NullMarked;
