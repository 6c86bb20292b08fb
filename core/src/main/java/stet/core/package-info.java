/** The editor without a screen and without a command. Its packages are described in docs/architecture.md. */
@NullMarked
package stet.core;

import org.jspecify.annotations.NullMarked;
