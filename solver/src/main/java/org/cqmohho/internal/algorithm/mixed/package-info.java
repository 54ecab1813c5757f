/** The default search for mixed variables, one objective, or costly evaluations. */
@NullMarked
package org.cqmohho.internal.algorithm.mixed;

import org.jspecify.annotations.NullMarked;
