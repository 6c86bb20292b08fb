/** Small tools that open in the panel: a calculator, a calendar, charts and lists to pick from. */
@NullMarked
package stet.commands.accessories;

import org.jspecify.annotations.NullMarked;
