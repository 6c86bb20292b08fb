/** Small helps that open in the panel: a calculator, a calendar, charts and the user's lists. */
@NullMarked
package stet.commands.accessories;

import org.jspecify.annotations.NullMarked;
