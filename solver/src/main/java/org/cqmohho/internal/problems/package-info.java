/** Benchmark problems with computed reference fronts. */
@NullMarked
package org.cqmohho.internal.problems;

import org.jspecify.annotations.NullMarked;
