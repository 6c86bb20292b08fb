/** What the keys do in the panel, whatever it lists. */
@NullMarked
package stet.commands.panel;

import org.jspecify.annotations.NullMarked;
