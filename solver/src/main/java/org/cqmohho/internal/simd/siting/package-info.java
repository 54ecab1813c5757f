/** The hot loops of site selection, as scalar and vector twins that give the same bits. */
@NullMarked
package org.cqmohho.internal.simd.siting;

import org.jspecify.annotations.NullMarked;
