/** Edits of a permutation, and the linear models that learn which of them are worth an evaluation. */
@NullMarked
package org.cqmohho.internal.algorithm.orders;

import org.jspecify.annotations.NullMarked;
