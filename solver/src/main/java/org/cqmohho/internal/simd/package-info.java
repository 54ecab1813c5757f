/** The hot loops, as scalar and vector twins that give the same bits. */
@NullMarked
package org.cqmohho.internal.simd;

import org.jspecify.annotations.NullMarked;
