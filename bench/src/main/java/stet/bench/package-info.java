/** Benchmarks of whole Stet processes beside other programs. They know Stet only as its users do. */
@NullMarked
package stet.bench;

import org.jspecify.annotations.NullMarked;
