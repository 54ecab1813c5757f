/** The Harris hawks algorithms: CQ-MOHHO as printed, the improved default, and plain MOHHO. */
@NullMarked
package org.cqmohho.internal.algorithm.hawks;

import org.jspecify.annotations.NullMarked;
