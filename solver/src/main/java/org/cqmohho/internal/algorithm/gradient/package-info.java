/** Measures the slopes of a function at one point, and steps along them within the bounds and constraints. */
@NullMarked
package org.cqmohho.internal.algorithm.gradient;

import org.jspecify.annotations.NullMarked;
