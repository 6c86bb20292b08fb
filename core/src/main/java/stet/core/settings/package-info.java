/** The mechanism of settings, the file that holds them, and those settings that the core and the front ends read. */
@NullMarked
package stet.core.settings;

import org.jspecify.annotations.NullMarked;
