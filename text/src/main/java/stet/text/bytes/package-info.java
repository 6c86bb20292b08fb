/** Byte arrays: UTF-8 that tolerates bad bytes, and scanning eight bytes at a time. */
@NullMarked
package stet.text.bytes;

import org.jspecify.annotations.NullMarked;
