/** Lists that the user makes, such as tools and templates, and their panel. */
@NullMarked
package stet.core.lists;

import org.jspecify.annotations.NullMarked;
