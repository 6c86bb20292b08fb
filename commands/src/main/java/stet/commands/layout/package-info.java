/** Tabs, panes and windows. */
@NullMarked
package stet.commands.layout;

import org.jspecify.annotations.NullMarked;
