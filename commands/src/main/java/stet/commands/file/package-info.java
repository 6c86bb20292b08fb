/** Opening, saving, reloading, recovering and closing documents, and watching their files. */
@NullMarked
package stet.commands.file;

import org.jspecify.annotations.NullMarked;
