/** What every kind of macro needs in order to run. */
@NullMarked
package stet.macro.play;

import org.jspecify.annotations.NullMarked;
