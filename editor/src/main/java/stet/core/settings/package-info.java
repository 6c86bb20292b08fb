/** Settings: what they are, their values, and the file and folders that hold them. */
@NullMarked
package stet.core.settings;

import org.jspecify.annotations.NullMarked;
