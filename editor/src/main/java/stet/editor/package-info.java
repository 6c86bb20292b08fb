/** The editor without a screen. Its packages are described in docs/architecture.md. */
@NullMarked
package stet.editor;

import org.jspecify.annotations.NullMarked;
