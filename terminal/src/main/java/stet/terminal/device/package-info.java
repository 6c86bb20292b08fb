/** The terminal device: its modes, and the bytes that it sends. */
@NullMarked
package stet.terminal.device;

import org.jspecify.annotations.NullMarked;
