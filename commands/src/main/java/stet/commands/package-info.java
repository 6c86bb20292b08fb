/** The everyday features, a package for each subject. */
@NullMarked
package stet.commands;

import org.jspecify.annotations.NullMarked;
