/** Measures whole commands on road networks. */
@NullMarked
package org.cqmohho.bench.roads;

import org.jspecify.annotations.NullMarked;
