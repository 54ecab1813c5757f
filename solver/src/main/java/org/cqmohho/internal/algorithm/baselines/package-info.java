/** The algorithms that the paper compares with: NSGA-II and MOGWO. */
@NullMarked
package org.cqmohho.internal.algorithm.baselines;

import org.jspecify.annotations.NullMarked;
