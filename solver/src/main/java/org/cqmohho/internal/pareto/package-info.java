/** Dominance, the archive of non-dominated points, ranking and crowding. */
@NullMarked
package org.cqmohho.internal.pareto;

import org.jspecify.annotations.NullMarked;
