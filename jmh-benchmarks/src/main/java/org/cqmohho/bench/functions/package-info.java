/** Families of test functions with one objective, which the races and the guard share. */
@NullMarked
package org.cqmohho.bench.functions;

import org.jspecify.annotations.NullMarked;
