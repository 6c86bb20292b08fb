/** Long work: progress, cancelling, and spreading it over all cores. */
@NullMarked
package stet.text.work;

import org.jspecify.annotations.NullMarked;
