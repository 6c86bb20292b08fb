/** The editor's own thread, which takes input from a front end and hands back screens. */
@NullMarked
package stet.core.loop;

import org.jspecify.annotations.NullMarked;
