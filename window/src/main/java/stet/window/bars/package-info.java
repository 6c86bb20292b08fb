/** What surrounds the text: menus, toolbar, tabs, banner, find bar and status bar. */
@NullMarked
package stet.window.bars;

import org.jspecify.annotations.NullMarked;
