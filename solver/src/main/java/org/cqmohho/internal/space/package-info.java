/** Reals, integers, choices and permutations as coordinates of a search, and the memory of the points tried. */
@NullMarked
package org.cqmohho.internal.space;

import org.jspecify.annotations.NullMarked;
