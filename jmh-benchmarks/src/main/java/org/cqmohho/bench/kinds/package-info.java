/** Problems with integers, switches, choices, permutations or hundreds of variables, made from a seed. */
@NullMarked
package org.cqmohho.bench.kinds;

import org.jspecify.annotations.NullMarked;
