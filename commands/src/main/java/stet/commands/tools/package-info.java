/** Running other programs: the user's tools, filters and look-ups. */
@NullMarked
package stet.commands.tools;

import org.jspecify.annotations.NullMarked;
